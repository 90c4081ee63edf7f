// Helps once the WebAssembly program has stopped, which it cannot do itself. src/platform/recovery.rs is
// its other half.
"use strict";

(() => {
  /** @type {Uint8Array<ArrayBuffer> | undefined} The JSON of the last scenario that the program handed over. */
  let lastScenario;
  /** @type {Error | undefined} */
  let failure;
  /** @type {Set<(reason: Error) => void>} */
  const pendingCalls = new Set();

  /**
   * Whether an error came through the program's own stack, which leaves its memory in an unknown state.
   * @param {unknown} error
   * @returns {boolean}
   */
  function isFromProgram(error) {
    return error instanceof Error && (error.name === "RuntimeError" || /wasm-function\[/.test(error.stack ?? ""));
  }

  /** @param {Uint8Array<ArrayBuffer>} scenario */
  function download(scenario) {
    const href = URL.createObjectURL(new Blob([scenario], { type: "application/json" }));
    Object.assign(document.createElement("a"), { href, download: "ringside.json" }).click();
  }

  /**
   * @param {string} reason
   * @returns {HTMLDialogElement} It is in the page's language.
   */
  function showDialog(reason) {
    const templates = /** @type {HTMLTemplateElement[]} */ ([...document.querySelectorAll("template.stopped")]);
    const template = templates.find(({ lang }) => document.documentElement.lang.startsWith(lang)) ?? templates[0];
    const dialog = /** @type {HTMLDialogElement} */ (template.content.children[0].cloneNode(true));
    const [reload, save] = dialog.querySelectorAll("button");
    dialog.querySelector("code")?.append(reason);
    reload.addEventListener("click", () => location.reload());
    save.addEventListener("click", () => lastScenario && download(lastScenario));
    save.hidden = !lastScenario;
    // The page behind it looks alive and is not, so Esc must not uncover it.
    dialog.addEventListener("close", () => dialog.showModal());
    document.body.appendChild(dialog).showModal();
    return dialog;
  }

  /**
   * Only the first reason counts, since later errors follow from it.
   * @param {string} reason
   */
  function stop(reason) {
    if (failure) return;
    console.error(reason);
    const heading = showDialog(reason).querySelector("h2")?.textContent;
    failure = new Error(`${heading}: ${reason}`);
    for (const reject of pendingCalls) reject(failure);
  }

  /**
   * @param {(...values: unknown[]) => Promise<unknown>} call
   * @returns {(...values: unknown[]) => Promise<unknown>} The same call, which rejects once the program has stopped.
   */
  function guardCall(call) {
    return (...values) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        pendingCalls.add(reject);
        try {
          call(...values).then(resolve, reject).finally(() => pendingCalls.delete(reject));
        } catch (error) {
          stop(String(error));
        }
      });
  }

  addEventListener("error", ({ error }) => isFromProgram(error) && stop(String(error)));

  Object.defineProperty(window, "ringsideRecovery", {
    value: {
      stop,
      hasStopped: () => failure !== undefined,
      /** @param {Uint8Array<ArrayBuffer>} scenario */
      keep: (scenario) => void (lastScenario = scenario),
      /** @param {Record<string, (...values: unknown[]) => Promise<unknown>>} api */
      guard: (api) => Object.fromEntries(Object.entries(api).map(([name, call]) => [name, guardCall(call)])),
    },
  });
})();
