// The script in each frame.

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { dialOf } from "../../tests/browser/support/dial.js";
import { atMost, figure, median, percentile } from "../figures.js";
import { scene } from "../lab.js";

/**
 * @typedef {import("./index.js").Scenario} Scenario
 * @typedef {import("../lab.js").Tab} Tab
 */

/** From the middle of the band out to where a dense ring's points can be grabbed. */
const POINT_PIXELS = 14;

/** @type {Scenario} */
export const drag = (lab) => againstATenth(lab, dragAPoint);

/** @type {typeof drag} */
export const dragCopies = (lab) => againstATenth(lab, dragAPoint, 3);

/** @param {import("../lab.js").Tab} tab */
async function dragAPoint(tab) {
  const { middle, radius } = await dialOf(tab);
  const at = (/** @type {number} */ angle) => ({
    x: middle.x + (radius + POINT_PIXELS) * Math.sin(angle),
    y: middle.y - (radius + POINT_PIXELS) * Math.cos(angle),
  });
  await tab.press(at(0.5));
  await tab.take("frames");
  for (let step = 1; step <= 80; step++) await tab.pointer.move(at(0.5 + step * 0.04));
  const frames = await tab.take("frames");
  await tab.release();
  assert.match(JSON.stringify(await tab.scenario()), /"pins"/, "a point was dragged");
  return frames;
}

/** @type {Scenario} */
export const reassignment = (lab) =>
  againstATenth(lab, async (tab, keys) => {
    await tab.take("frames");
    await tab.load(scene({ servers: 101, keys }));
    const frames = [];
    for (let more; (more = await setTimeout(500).then(() => tab.take("frames"))).length > 0; ) frames.push(...more);
    assert.ok(frames.length > 10, "an animation played");
    return frames;
  });

/** @type {Scenario} */
export async function idle(lab) {
  const tab = await lab.open();
  await tab.timeLoad(scene());
  await setTimeout(500);
  assert.notDeepEqual(await tab.take("frames"), [], "the probe sees frames");
  await setTimeout(3000);
  return [atMost("drawn in 3 s", (await tab.take("frames")).length, "frames", 0)];
}

/**
 * @param {import("../lab.js").Lab} lab
 * @param {(tab: Tab, keys: number) => Promise<number[]>} act Returns the cost of its frames.
 */
async function againstATenth(lab, act, replicas = 1) {
  const tab = await lab.open({ timesScript: true });
  /** @type {number[][]} */
  const [all, tenth] = [[], []];
  for (let round = 0; round < 3; round++) {
    for (const { keys, frames } of [{ keys: 1_000_000, frames: all }, { keys: 100_000, frames: tenth }]) {
      await tab.timeLoad(scene({ keys, replicas }));
      frames.push(...(await act(tab, keys)));
    }
  }
  const [slow, slowOfTenth] = [percentile(all, 0.95), percentile(tenth, 0.95)];
  return [
    figure(`median of ${all.length} frames`, median(all), "ms"),
    atMost("95th percentile", slow, "ms", 16),
    atMost(`against ${slowOfTenth.toFixed(1)} ms with a tenth of the keys`, slow / slowOfTenth, "×", 1.5),
  ];
}
