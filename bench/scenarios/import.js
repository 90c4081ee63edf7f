// A file of keys, from choosing it to exact figures, through the import dialog.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { button, chooseFromMenu } from "../../tests/browser/support/controls.js";
import { atLeast, atMost, figure, inTurns } from "../figures.js";
import { scene } from "../lab.js";

/** @type {(folder: string, lines: number) => string} */
function writeKeys(folder, lines) {
  const rows = Array.from({ length: lines }, (_, index) => `session:${index * 7919},${1 + (index % 97)}\r\n`);
  const file = path.join(folder, `${lines}.csv`);
  writeFileSync(file, `key,requests\r\n${rows.join("")}`);
  return file;
}

/**
 * Runs in the page. Accepts the preview as soon as it can be, and watches the progress bar.
 * @returns {Promise<{time: number, steps: number, longTasks: number[]}>}
 */
function acceptWhenReady() {
  const seen = new Set();
  let start = 0;
  addEventListener("change", () => (start = performance.now()), { capture: true, once: true });
  return new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      const bar = document.querySelector("dialog [data-shown] progress");
      if (bar) seen.add(bar.getAttribute("value"));
      /** @type {HTMLElement | null} */ (document.querySelector("dialog .accept:enabled"))?.click();
      if (document.querySelector("dialog[open]")) return;
      observer.disconnect();
      resolve({ time: performance.now() - start, steps: seen.size, longTasks: Reflect.get(window, "probes").longTasks.splice(0) });
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}

/** @type {import("./index.js").Scenario} */
export async function importKeys(lab) {
  const folder = mkdtempSync(path.join(tmpdir(), "ringside-"));
  let [longest, longestAfter, steps] = [0, 0, 0];
  const contender = (/** @type {number} */ lines) => {
    const file = writeKeys(folder, lines);
    return async () => {
      const tab = await lab.open();
      await tab.timeLoad(scene({ keys: 0 }));
      await chooseFromMenu(tab.page, "Import servers or keys…");
      const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), button(tab.page, "Choose a file…").click()]);
      await tab.take("longTasks");
      const [result] = await Promise.all([tab.page.evaluate(acceptWhenReady), chooser.setFiles(file)]);
      /** @type {{servers: {keys: number}[]}} */
      const { servers } = await tab.stats();
      assert.equal(servers.reduce((sum, { keys }) => sum + keys, 0), lines);
      longest = Math.max(longest, ...result.longTasks);
      // The page objects to leaving until it has saved.
      await tab.page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
      longestAfter = Math.max(longestAfter, ...(await tab.take("longTasks")));
      steps = result.steps;
      await tab.page.close();
      return result.time;
    };
  };
  const times = await inTurns(5, { small: contender(100_000), large: contender(1_000_000) })
    .finally(() => rmSync(folder, { recursive: true }));
  const tasks = atMost("longest task", longest, "ms", 100);
  return [
    figure("100,000 lines", times.small, "ms"),
    atMost("1,000,000 lines", times.large, "ms", 975),
    atMost("time for ten times the lines", times.large / times.small, "×", 12),
    atLeast("positions of the progress bar", steps, "steps", 10),
    longest > 0 ? tasks : { ...tasks, result: "under 50 ms" },
    atMost("longest task after that, while the keys are saved", longestAfter, "ms", 100),
  ];
}
