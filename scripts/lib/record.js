// node record.js FILE: drops a server on the real page, looks a key up beside the code, and saves that as a GIF.
// The page's clock moves one frame at a time, so a slow machine records the same film.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { chromium } from "@playwright/test";
import { PNG } from "pngjs";
import { positionAt } from "../../tests/browser/support/dial.js";
import { Mouse } from "../../tests/browser/support/pointers.js";
import { serveSite } from "../../tests/browser/support/server.js";
import { User } from "../../tests/browser/support/user.js";

/** @typedef {import("../../tests/browser/support/pointers.js").Point} Point */

const { GIFEncoder, applyPalette, quantize } = createRequire(import.meta.url)("gifenc");
const SIZE = { width: 1280, height: 760 };
const FRAME_MILLISECONDS = 60;
const MOST_WAITED_FRAMES = 1000;
/** The palette's last entry, for pixels that stay as they were. */
const UNCHANGED = 255;

const site = await serveSite("/");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ viewport: SIZE, locale: "en-US", serviceWorkers: "block" });
const user = new User(page, site.url, new Mouse(page));
/** @type {{pixels: Buffer, milliseconds: number}[]} */
const frames = [];
let hand = { x: 420, y: 640 };

/** @param {number} milliseconds */
async function film(milliseconds) {
  for (let time = 0; time < milliseconds; time += FRAME_MILLISECONDS) {
    await page.clock.runFor(FRAME_MILLISECONDS);
    const [pixels, last] = [PNG.sync.read(await page.screenshot()).data, frames.at(-1)];
    if (last?.pixels.equals(pixels)) last.milliseconds += FRAME_MILLISECONDS;
    else frames.push({ pixels, milliseconds: FRAME_MILLISECONDS });
  }
}

/**
 * @param {Point} to
 * @param {number} steps
 */
async function glide(to, steps) {
  const from = hand;
  for (let step = 1; step <= steps; step++) {
    const eased = (1 - Math.cos((Math.PI * step) / steps)) / 2;
    hand = { x: from.x + (to.x - from.x) * eased, y: from.y + (to.y - from.y) * eased };
    await page.mouse.move(hand.x, hand.y);
    await film(FRAME_MILLISECONDS);
  }
}

/** @param {import("@playwright/test").Locator} control */
async function middleOf(control) {
  const box = await control.boundingBox();
  if (!box) throw new Error(`${control} is not visible.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Screenshots have no pointer, so this draws one. It runs in the page. */
function showPointer() {
  const dot = document.body.appendChild(document.createElement("div"));
  dot.style.cssText = `position: fixed; z-index: 99; top: -99px; width: 22px; height: 22px; margin: -11px;
    border: 2px solid #fff; border-radius: 50%; background: #1a1f2b80; pointer-events: none`;
  addEventListener("pointermove", ({ x, y }) => Object.assign(dot.style, { left: `${x}px`, top: `${y}px` }), true);
}

async function perform() {
  await film(2100);
  await glide(await middleOf(page.getByTestId("tray-server")), 9);
  await page.mouse.down();
  await glide(await user.screenPoint(positionAt(275)), 10);
  for (let degrees = 270; degrees >= 215; degrees -= 5) await glide(await user.screenPoint(positionAt(degrees)), 1);
  await film(500);
  await page.mouse.up();
  await glide(await middleOf(page.getByRole("button", { name: "Under the hood" })), 8);
  await film(7000);
  await page.mouse.click(hand.x, hand.y);
  // The panel is in a later download, which the page's clock does not time.
  for (let frame = 0; !(await page.locator(".point-table").isVisible()); frame++) {
    if (frame === MOST_WAITED_FRAMES) throw new Error("Under the hood did not open.");
    await page.clock.runFor(FRAME_MILLISECONDS);
  }
  await film(600);
  await glide(await middleOf(page.getByTestId("lookup-input")), 8);
  await page.mouse.click(hand.x, hand.y);
  await glide({ x: hand.x + 40, y: hand.y + 50 }, 3);
  for (const letter of "user:7") await page.keyboard.type(letter).then(() => film(120));
  await page.keyboard.press("Enter");
  await film(8000);
}

function encode() {
  const sample = Buffer.concat(frames.filter((_, nth) => nth % 12 === 0).map(({ pixels }) => pixels));
  const colours = quantize(new Uint8Array(sample), UNCHANGED);
  const palette = Array.from({ length: UNCHANGED + 1 }, (_, index) => colours[index] ?? [0, 0, 0]);
  const gif = GIFEncoder();
  let previous = new Uint8Array();
  for (const [nth, { pixels, milliseconds }] of frames.entries()) {
    /** @type {Uint8Array<ArrayBuffer>} */
    const indices = applyPalette(new Uint8Array(pixels), colours);
    const changes = indices.map((index, pixel) => (index === previous[pixel] ? UNCHANGED : index));
    const options = { delay: milliseconds, dispose: 1, transparent: nth > 0, transparentIndex: UNCHANGED };
    gif.writeFrame(changes, SIZE.width, SIZE.height, nth === 0 ? { ...options, palette } : options);
    previous = indices;
  }
  gif.finish();
  return gif.bytes();
}

try {
  await page.clock.install();
  await user.open();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(showPointer);
  await perform();
  writeFileSync(process.argv[2], encode());
} finally {
  await browser.close();
  await site.close();
}
