// Nothing dies silently: a trap in the program, and a later file that is slow to come.

import { button, chooseFromMenu, downloaded, expectServers, handPlaced, named, refusalOf } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

/** From now on, a real trap happens underneath the program whenever it calls this method. */
const trapIn = (page, type, method) =>
  page.evaluate(
    ({ type, method }) => {
      // This module's one function is `unreachable`.
      const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11];
      window[type].prototype[method] = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes))).exports.f;
    },
    { type, method },
  );

const stopped = (page) => page.getByRole("alertdialog");

test.describe("after a trap", () => {
  test.beforeEach(({ problems }) => problems.allow(/unreachable|already (mutably )?borrowed|recursively/));

  test("the page says so, gives the last good scenario, and comes back with a reload", async ({ page, user }) => {
    await user.open();
    await user.load(handPlaced);
    await button(page, "Fail east").click();
    const good = await user.scenario();
    await trapIn(page, "CanvasRenderingContext2D", "fillRect");
    await page.setViewportSize({ width: 1300, height: 700 });
    await expect(stopped(page)).toContainText("Ringside has stopped");
    await expect(stopped(page)).toContainText("RuntimeError: unreachable");
    await page.keyboard.press("Escape");
    expect(JSON.parse(await downloaded(page, () => button(page, "Download the scenario").click()))).toEqual(good);
    expect(await user.framesRequested()).toBe(0);
    expect(await refusalOf(user, "stats")).toContain("Ringside has stopped");

    await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
    await expect.poll(() => page.evaluate(() => "ringside" in window)).toBe(true);
    await expectServers(user, ["east", "west"]);
  });

  test("within a call of the page API, the call rejects and the page says so in its language", async ({ page, user }) => {
    await user.open("?lang=zh");
    await trapIn(page, "Performance", "now");
    expect(await refusalOf(user, "load", named("never"))).toContain("unreachable");
    await expect(stopped(page)).toContainText("Ringside 已停止运行");
    expect(JSON.parse(await downloaded(page, () => button(page, "下载场景").click())).servers).toHaveLength(4);
  });
});

test("a panic is shown with its own message", async ({ page, problems, user }) => {
  problems.allow(/panicked|unreachable/);
  await user.open();
  await page.evaluate(() => void (window.URL = function () { throw new TypeError(); }));
  await button(page, "Compare").click();
  await expect(stopped(page)).toContainText(/panicked at src\/platform\/address\.rs.*the page's address is a URL/s);
});

test("running out of memory is a trap like any other", async ({ page, problems, user }) => {
  problems.allow(/unreachable|memory|borrowed/);
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...parameters) => {
      const program = await instantiate(...parameters);
      window.memory = program.instance.exports.memory;
      return program;
    };
  });
  await user.open();
  await user.load(named("safe"));
  // The pages are never touched, so they cost the machine nothing.
  await page.evaluate(() => window.memory.grow(2 ** 16 - window.memory.buffer.byteLength / 2 ** 16));
  await refusalOf(user, "load", { ...named("large"), generatedKeys: { pattern: "k{i}", count: 5_000_000 } });
  await expect(stopped(page)).toContainText("Ringside has stopped");
  expect(JSON.parse(await downloaded(page, () => button(page, "Download the scenario").click())).servers).toMatchObject([{ name: "safe" }]);
});

test.describe("while the later files are on their way", () => {
  /** Holds them back until the returned function is called. */
  async function holdBack(page) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/*_shared.wasm", (route) => released.then(() => route.continue()));
    return release;
  }

  test("a plan counts the edits that are made meanwhile", async ({ page, user }) => {
    const release = await holdBack(page);
    await user.open();
    await user.load(handPlaced);
    await chooseFromMenu(page, "Plan a change");
    await expect(page.locator(".planning")).toContainText("Loading…");
    await button(page, "Fail east").click();
    release();
    await expect(page.locator("#plan-total")).toContainText("3 of 10 keys");
  });

  test("a lesson stays in the address, though a tab is clicked", async ({ page, site }) => {
    const release = await holdBack(page);
    await page.goto(`${site.url}?lesson=ring`);
    await button(page, "Sandbox").click();
    release();
    await expect(page.locator(".lesson-panel")).toBeVisible();
    await expect(page).toHaveURL(/\?lesson=ring#step=1$/);
  });

  test("a call that needs it waits visibly and idly, and keeps its turn", async ({ page, user }) => {
    const release = await holdBack(page);
    await user.open();
    await page.evaluate(() => {
      window.ringside.importText("upstream cache { hash $uri consistent; server 10.0.0.1:80; }");
      window.later = window.ringside.scenario();
    });
    await expect(page.locator("#working")).toContainText("Loading…");
    await expect(page.locator("#working")).toBeVisible();
    await user.nextFrame();
    // The program reads the clock in every slice of work.
    const readings = await page.evaluate(async () => {
      const now = performance.now.bind(performance);
      let count = 0;
      performance.now = () => (count++, now());
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      return count;
    });
    expect(readings).toBe(0);
    release();
    expect(await page.evaluate(async () => (await window.later).scheme)).toBe("nginx");
    await expect(page.locator("#working")).toBeHidden();
  });
});
