// The scenes, and the tabs in which they are measured.

import { Mouse } from "../tests/browser/support/pointers.js";
import { User } from "../tests/browser/support/user.js";
import { installProbes } from "./probes.js";

/** @typedef {ReturnType<typeof scene>} Scene */

/**
 * With no arguments, the large scene.
 * @param {{servers?: number, keys?: number, vnodes?: number, replicas?: number}} size
 */
export function scene({ servers = 100, keys = 1_000_000, vnodes = 1000, replicas = 1 } = {}) {
  return {
    version: 1,
    hash: "xxh32",
    vnodes,
    replicas,
    servers: Array.from({ length: servers }, (_, index) => ({ name: `node-${index}` })),
    generatedKeys: { pattern: "user:{i}", count: keys },
  };
}

export class Lab {
  /**
   * @param {import("@playwright/test").Browser} browser
   * @param {string} siteUrl
   */
  constructor(browser, siteUrl) {
    this.browser = browser;
    this.siteUrl = siteUrl;
  }

  /** In a process of its own, with nothing stored or compiled. */
  blankPage() {
    return this.browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-US", serviceWorkers: "block" });
  }

  async open({ timesScript = false } = {}) {
    const page = await this.blankPage();
    await page.addInitScript(installProbes, timesScript);
    const tab = new Tab(page, this.siteUrl, new Mouse(page));
    await tab.open();
    await tab.settle();
    return tab;
  }
}

export class Tab extends User {
  /**
   * Milliseconds from calling `load` to holding the exact figures.
   * @param {object} scenario
   * @returns {Promise<{time: number, counts: number[], moved: number}>}
   */
  async timeLoad(scenario) {
    const result = await this.page.evaluate(async (scenario) => {
      const ringside = Reflect.get(window, "ringside");
      const start = performance.now();
      await ringside.load(scenario);
      const { servers, moved } = await ringside.stats();
      const time = performance.now() - start;
      return { time, counts: servers.map((/** @type {{keys: number}} */ { keys }) => keys), moved: moved.keys };
    }, scenario);
    await this.settle();
    return result;
  }

  /** Leaves nothing to reuse. It takes two loads, since the last edit keeps the model before it. */
  async empty() {
    for (const vnodes of [1, 2]) await this.load({ version: 1, vnodes, servers: [] });
    await this.settle();
  }

  /** Ends any animation, which would take time from the next contender. */
  async settle() {
    await this.page.keyboard.press("Escape");
    await this.nextFrame();
  }

  /** @returns {Promise<number>} */
  megabytes() {
    return this.page.evaluate(() => Reflect.get(window, "probes").megabytes());
  }

  /**
   * What a probe has recorded since it was last asked.
   * @param {"frames" | "longTasks"} probe
   * @returns {Promise<number[]>}
   */
  take(probe) {
    return this.page.evaluate((probe) => Reflect.get(window, "probes")[probe].splice(0), probe);
  }
}
