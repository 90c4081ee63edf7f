// From a scenario to exact figures.

import assert from "node:assert/strict";
import { openBaseline } from "../baseline.js";
import { atLeast, atMost, figure, inTurns, median } from "../figures.js";
import { scene } from "../lab.js";
import { openHashing, timeHashring } from "../yardsticks.js";

/** @typedef {import("./index.js").Scenario} Scenario */

const large = scene();

/** @type {Scenario} */
export async function load(lab) {
  const [tab, baseline, hashing] = [await lab.open(), await openBaseline(lab), await openHashing(lab, large)];
  assert.deepEqual((await tab.timeLoad(large)).counts, (await baseline.load(large)).counts);
  const warm = await inTurns(11, {
    page: async () => (await tab.empty().then(() => tab.timeLoad(large))).time,
    baseline: async () => (await baseline.load(large)).time,
    hashing,
  });
  const first = await inTurns(5, {
    async page() {
      const fresh = await lab.open();
      return (await fresh.timeLoad(large).finally(() => fresh.page.close())).time;
    },
    async baseline() {
      const fresh = await openBaseline(lab);
      return (await fresh.load(large).finally(() => fresh.page.close())).time;
    },
  });
  const hashring = median([0, 1, 2].map(() => timeHashring(large)));
  return [
    figure("the page", warm.page, "ms"),
    atLeast(`speed against the baseline's ${warm.baseline.toFixed(0)} ms`, warm.baseline / warm.page, "×", 10),
    atMost(`cost against hashing alone, ${warm.hashing.toFixed(1)} ms`, warm.page / warm.hashing, "×", 4),
    figure(`speed against npm's hashring in Node, ${hashring.toFixed(0)} ms`, hashring / warm.page, "×"),
    figure("the page, first time in a new tab", first.page, "ms"),
    atLeast(`speed against the baseline's first ${first.baseline.toFixed(0)} ms`, first.baseline / first.page, "×", 8),
    atMost("cost of that first time against hashing alone", first.page / warm.hashing, "×", 4),
  ];
}

/** @type {Scenario} */
export async function edit(lab) {
  const [tab, baseline, joined] = [await lab.open(), await openBaseline(lab), scene({ servers: 101 })];
  await tab.timeLoad(large);
  await baseline.load(large);
  for (const edited of [joined, large]) {
    const [ours, theirs] = [await tab.timeLoad(edited), await baseline.edit(edited)];
    assert.deepEqual([ours.counts, ours.moved], [theirs.counts, theirs.moved]);
  }
  const times = await inTurns(15, {
    add: async () => (await tab.timeLoad(joined)).time,
    baselineAdd: async () => (await baseline.edit(joined)).time,
    remove: async () => (await tab.timeLoad(large)).time,
    baselineRemove: async () => (await baseline.edit(large)).time,
  });
  /** @type {(verb: string, page: number, baseline: number) => import("../figures.js").Row[]} */
  const rows = (verb, page, baseline) => [
    figure(`${verb} a server`, page, "ms"),
    atLeast(`speed against the baseline's ${baseline.toFixed(0)} ms`, baseline / page, "×", 60),
  ];
  return [...rows("add", times.add, times.baselineAdd), ...rows("remove", times.remove, times.baselineRemove)];
}

/** @type {Scenario} */
export async function tenfold(lab) {
  const [small, big, huge] = [await lab.open(), await lab.open(), scene({ servers: 1000, keys: 10_000_000 })];
  await big.take("longTasks");
  const times = await inTurns(7, {
    small: async () => (await small.empty().then(() => small.timeLoad(large))).time,
    big: async () => (await big.empty().then(() => big.timeLoad(huge))).time,
  });
  const megabytes = { small: await small.megabytes(), big: await big.megabytes() };
  await big.timeLoad(scene({ servers: 1001, keys: 10_000_000 }));
  const longest = Math.max(0, ...(await big.take("longTasks")));
  const tasks = atMost("longest task, with a join after", longest, "ms", 100);
  return [
    atMost(`time, ${times.big.toFixed(0)} ms against ${times.small.toFixed(1)}`, times.big / times.small, "×", 12),
    atMost(`memory, ${megabytes.big.toFixed(0)} MB against ${megabytes.small.toFixed(0)}`, megabytes.big / megabytes.small, "×", 12),
    longest > 0 ? tasks : { ...tasks, result: "under 50 ms" },
  ];
}

/** @type {typeof load} */
export async function copies(lab) {
  const [one, three] = [await lab.open(), await lab.open()];
  /** @type {(tab: import("../lab.js").Tab, replicas: number) => Promise<number>} */
  const fromNothing = async (tab, replicas) => (await tab.empty().then(() => tab.timeLoad(scene({ replicas })))).time;
  /** @type {typeof fromNothing} */
  const join = async (tab, replicas) => {
    await tab.timeLoad(scene({ replicas }));
    return (await tab.timeLoad(scene({ servers: 101, replicas }))).time;
  };
  const loads = await inTurns(9, { one: () => fromNothing(one, 1), three: () => fromNothing(three, 3) });
  const joins = await inTurns(9, { one: () => join(one, 1), three: () => join(three, 3) });
  const { servers } = await three.stats();
  assert.equal(servers.reduce((/** @type {number} */ sum, /** @type {{copies: number}} */ { copies }) => sum + copies, 0), 3_000_000);
  return Object.entries({ "from nothing": loads, "a join": joins }).map(([what, times]) =>
    atMost(`${what} with three copies, ${times.three.toFixed(1)} ms against ${times.one.toFixed(1)}`, times.three / times.one, "×", 3),
  );
}
