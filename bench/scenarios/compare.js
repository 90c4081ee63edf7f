// The table of every scheme.

import { atMost, figure, inTurns } from "../figures.js";
import { scene } from "../lab.js";

/** @type {import("./index.js").Scenario} */
export async function compare(lab) {
  const tab = await lab.open();
  await tab.timeLoad({ ...scene({ keys: 100_000 }), vnodes: 100 });
  await tab.take("longTasks");
  const times = await inTurns(5, {
    async table() {
      await tab.page.getByRole("button", { name: "Sandbox" }).click();
      return tab.page.getByRole("button", { name: "Compare" }).evaluate((/** @type {HTMLElement} */ button) => {
        const start = performance.now();
        button.click();
        return new Promise((resolve) => {
          new MutationObserver((_, observer) => {
            if (!document.querySelector("table.data")) return;
            observer.disconnect();
            resolve(performance.now() - start);
          }).observe(document.body, { childList: true, subtree: true });
        });
      });
    },
  });
  const schemes = await tab.page.getByRole("rowheader").count();
  const longest = Math.max(0, ...(await tab.take("longTasks")));
  const tasks = atMost("longest task", longest, "ms", 100);
  return [
    { ...figure(`${schemes} schemes on 100 servers and 100,000 keys`, times.table, "ms"), target: "about 1 s", met: times.table < 1500 },
    longest > 0 ? tasks : { ...tasks, result: "under 50 ms" },
  ];
}

/** @type {import("./index.js").Scenario} */
export async function compareAtLimits(lab) {
  const tab = await lab.open();
  // One server is left for the join.
  await tab.timeLoad({ ...scene({ servers: 9_999, keys: 10_000_000 }), vnodes: 200 });
  const secondsUntil = async (/** @type {string} */ button, /** @type {string} */ text) => {
    const start = performance.now();
    await tab.page.getByRole("button", { name: button }).click();
    await tab.page.getByText(text).waitFor({ timeout: 900_000 });
    return (performance.now() - start) / 1000;
  };
  const onSample = await secondsUntil("Compare", "and a sample of 100,000 keys");
  const sampled = await tab.megabytes();
  const onAll = await secondsUntil("Use all keys", "These are exact counts");
  return [
    atMost("on the sample", onSample, "s", 10),
    atMost("memory by then", sampled, "MB", 600),
    figure("on all keys", onAll, "s"),
    atMost("memory by then", await tab.megabytes(), "MB", 600),
  ];
}
