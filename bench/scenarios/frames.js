// The script in each frame.

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { dialOf } from "../../tests/browser/support/dial.js";
import { atLeast, atMost, figure, inTurns, median, percentile } from "../figures.js";
import { scene } from "../lab.js";

/**
 * @typedef {import("./index.js").Scenario} Scenario
 * @typedef {import("../lab.js").Tab} Tab
 */

/** From the middle of the band out to where a dense ring's points can be grabbed. */
const POINT_PIXELS = 14;
const BADGE_PIXELS = 36;

/** @type {Scenario} */
export const drag = (lab) => againstATenth(lab, dragAPoint, 8);

/** @type {typeof drag} */
export const dragCopies = (lab) => againstATenth(lab, dragAPoint, 16, 3);

/** @type {Scenario} */
export async function dragPoints(lab) {
  const tab = await lab.open({ timesScript: true });
  const among = (/** @type {number} */ vnodes) => async () => {
    await tab.timeLoad(scene({ vnodes }));
    return median(await dragAPoint(tab));
  };
  const { many, few } = await inTurns(3, { many: among(1000), few: among(20) });
  return [atMost(`a move among 100,000 points, ${many.toFixed(1)} ms against ${few.toFixed(1)} among 2,000`, many / few, "×", 1.5)];
}

/** @type {Scenario} */
export async function dragSlowed(lab) {
  const tab = await lab.open();
  const [{ middle, radius }, scenario] = [await dialOf(tab), await tab.scenario()];
  const [first, ...others] = scenario.servers;
  await tab.timeLoad({ ...scenario, servers: [{ ...first, pins: { 0: String(3 * 2 ** 30) } }, ...others] });
  await (await tab.page.context().newCDPSession(tab.page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const reach = radius + BADGE_PIXELS;
  await tab.page.evaluate(() => addEventListener("pointerdown", (event) => Reflect.set(window, "pointerId", event.pointerId), true));
  await tab.press({ x: middle.x - reach, y: middle.y });
  // The moves come from within the page, one in each frame, since the test's own would set the pace.
  const rate = await tab.page.evaluate(async ({ middle, reach }) => {
    const [frames, start, pointerId] = [180, performance.now(), Reflect.get(window, "pointerId")];
    for (let frame = 1; frame <= frames; frame++) {
      const [clientX, clientY] = [middle.x - reach * Math.cos(frame / 50), middle.y - reach * Math.sin(frame / 50)];
      dispatchEvent(new PointerEvent("pointermove", { pointerId, pointerType: "mouse", clientX, clientY }));
      await new Promise(requestAnimationFrame);
    }
    return (1000 * frames) / (performance.now() - start);
  }, { middle, reach });
  assert.equal(await tab.page.locator("html[data-dragging]").count(), 1, "the server is being dragged");
  await tab.release();
  return [atLeast("a second on the opening scene, with the processor slowed fourfold", Math.round(rate), "frames", 60)];
}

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
async function againstATenth(lab, act, mostMilliseconds = 16, replicas = 1) {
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
    atMost("95th percentile", slow, "ms", mostMilliseconds),
    atMost(`against ${slowOfTenth.toFixed(1)} ms with a tenth of the keys`, slow / slowOfTenth, "×", 1.5),
  ];
}
