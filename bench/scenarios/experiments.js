// Each experiment with its default settings, on the large scene.

import { atMost, figure } from "../figures.js";
import { scene } from "../lab.js";

const QUESTIONS = ["How even?", "How many virtual nodes?", "How many keys move?", "Which hash?", "Who takes over?", "How many hops?", "What if several fail?"];

/** @type {import("./index.js").Scenario} */
export async function experiments(lab) {
  const tab = await lab.open();
  await tab.timeLoad(scene());
  await tab.take("longTasks");
  const rows = [];
  for (const [nth, question] of QUESTIONS.entries()) {
    const start = performance.now();
    await tab.page.getByRole("button", { name: nth === 0 ? "Experiments" : question }).click();
    await tab.page.locator(".sheet").first().waitFor({ timeout: 120_000 });
    rows.push(figure(question, performance.now() - start, "ms"));
  }
  const longest = Math.max(0, ...(await tab.take("longTasks")));
  const tasks = atMost("longest task", longest, "ms", 100);
  return [...rows, longest > 0 ? tasks : { ...tasks, result: "under 50 ms" }];
}
