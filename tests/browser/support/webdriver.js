// As much of Playwright's page as `User` and the main job need, over plain WebDriver.

/** @type {Record<string, string>} */
const KEYS = { Enter: "\uE007", Escape: "\uE00C" };

/**
 * Sends one command, and rejects with the driver's own message.
 * @param {string} method
 * @param {string} url
 * @param {object} [parameters]
 * @returns {Promise<any>}
 */
export async function command(method, url, parameters) {
  // A driver may close an idle connection just as it is used again.
  const response = await fetch(url, { method, body: JSON.stringify(parameters), headers: { Connection: "close" } });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}: ${value.message}`);
  return value;
}

export class WebDriverPage {
  #session;

  /** @param {string} session The session's address. */
  constructor(session) {
    this.#session = session;
  }

  mouse = {
    move: (/** @type {number} */ x, /** @type {number} */ y) =>
      this.#act("pointer", [{ type: "pointerMove", duration: 0, x: Math.round(x), y: Math.round(y) }]),
    down: () => this.#act("pointer", [{ type: "pointerDown", button: 0 }]),
    up: () => this.#act("pointer", [{ type: "pointerUp", button: 0 }]),
  };

  keyboard = {
    press: (/** @type {string} */ key) => this.keyboard.type(KEYS[key]),
    type: (/** @type {string} */ text) =>
      this.#act("key", [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }])),
  };

  /** @param {string} url */
  goto(url) {
    return this.#post("url", { url });
  }

  reload() {
    return this.#post("refresh", {});
  }

  /**
   * @param {Function} action
   * @param {unknown} [argument]
   */
  evaluate(action, argument) {
    return this.#post("execute/sync", { script: `return (${action})(arguments[0]);`, args: [argument] });
  }

  /** @param {string} id */
  getByTestId(id) {
    return {
      evaluate: (/** @type {Function} */ action, /** @type {unknown} */ argument) =>
        this.#post("execute/sync", {
          script: `return (${action})(document.querySelector(arguments[0]), arguments[1]);`,
          args: [`[data-testid=${id}]`, argument],
        }),
    };
  }

  async screenshot() {
    return Buffer.from(await command("GET", `${this.#session}/screenshot`), "base64");
  }

  /**
   * @param {"pointer" | "key"} type
   * @param {object[]} actions
   */
  #act(type, actions) {
    return this.#post("actions", { actions: [{ type, id: type, actions }] });
  }

  /**
   * @param {string} path
   * @param {object} parameters
   */
  #post(path, parameters) {
    return command("POST", `${this.#session}/${path}`, parameters);
  }
}
