// The main job, for the browsers that Playwright cannot drive. It uses only what all of their drivers offer.

import { expect, test } from "@playwright/test";
import { fragmentOf, named } from "./controls.js";
import { byHand, degreesOf, dialOf, expectColours, keyCounts, openOn } from "./dial.js";

/** @typedef {import("./pointers.js").Point} Point */

const eventually = (/** @type {() => Promise<unknown>} */ read) => expect.poll(read, { timeout: 30_000 });

/**
 * Waits for the first element that matches and holds the text to be laid out, and gives its centre.
 * @param {import("@playwright/test").Page} page
 * @param {string} selector
 * @returns {Promise<Point>}
 */
async function centreOf(page, selector, text = "") {
  let centre = { x: NaN, y: NaN };
  await expect(async () => {
    centre = await page.evaluate(
      ({ selector, text }) => {
        const element = [...document.querySelectorAll(selector)].find(({ textContent }) => textContent?.includes(text));
        const box = element?.getBoundingClientRect();
        if (!box?.width) throw new Error(`${selector} ${text} is not on the screen.`);
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      },
      { selector, text },
    );
  }).toPass({ timeout: 30_000 });
  return centre;
}

/** @param {import("./user.js").User} user */
export async function doMainJob(user) {
  const { page } = user;
  const textOf = (/** @type {string} */ selector) =>
    page.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
  const tray = (/** @type {string} */ item) => centreOf(page, `[data-testid=tray-${item}]`);
  const click = async (/** @type {string} */ selector, text = "") => user.tap(await centreOf(page, selector, text));
  async function drag(/** @type {Point} */ from, /** @type {Point} */ to) {
    await user.drag(from, to);
    await page.keyboard.press("Escape");
    await page.mouse.move(1, 1);
  }
  await openOn(user, byHand);
  const { band, badge, key } = await dialOf(user);

  await test.step("drop a server, a virtual node and a key", async () => {
    await drag(await tray("server"), band(110));
    expect(await keyCounts(user)).toEqual([3, 3, 2, 2]);
    await expectColours(user, [band(90), "D"], [band(130), "B"], [key(80), "D"]);

    await user.tap(badge(240));
    await drag(await tray("vnode"), band(290));
    expect(await keyCounts(user)).toEqual([3, 2, 3, 2]);
    await expectColours(user, [band(265), "C"], [band(310), "B"]);

    await drag(await tray("key"), band(45));
    expect(await keyCounts(user)).toEqual([4, 2, 3, 2]);
    expect(degreesOf((await user.scenario()).keys.at(-1).pin)).toBe(45);
    await expectColours(user, [key(45), "A"]);
  });

  await test.step("move each along the ring", async () => {
    await drag(badge(110), badge(90));
    expect(await keyCounts(user)).toEqual([4, 3, 3, 1]);
    await drag(badge(290), badge(310));
    expect(await keyCounts(user)).toEqual([4, 2, 4, 1]);
    await drag(key(45), key(220));
    expect(await keyCounts(user)).toEqual([3, 2, 5, 1]);
    await expectColours(user, [band(100), "B"], [band(295), "C"], [key(220), "C"], [key(45), "paper"]);
  });

  await test.step("undo, and reload", async () => {
    await click("[aria-label=Undo]");
    expect(await keyCounts(user)).toEqual([4, 2, 4, 1]);
    const before = await user.scenario();
    await user.reload();
    expect(await user.scenario()).toEqual(before);
    await expectColours(user, [key(45), "A"], [band(75), "D"]);
  });

  await test.step("look up a key", async () => {
    await click("[data-testid=lookup-input]");
    await page.keyboard.type("at280");
    await page.keyboard.press("Enter");
    await click("[aria-label='Skip to the end']");
    await eventually(() => textOf("#narration")).toContain("cache-c");
  });

  await test.step("open a link", async () => {
    await page.goto("about:blank");
    await user.open(fragmentOf(named("left", "right")));
    expect((await user.scenario()).servers.map((/** @type {any} */ { name }) => name)).toEqual(["left", "right"]);
  });

  await test.step("open a view from the deferred download", async () => {
    await user.load({ ...named("a", "b", "c"), generatedKeys: { count: 300 } });
    await click("nav :is(a, button)", "Compare");
    await eventually(() => textOf(".verdict")).toMatch(/^\d+\.\d\s%\smoved$/);
    await eventually(() => textOf("table.data")).toContain("Rendezvous");
  });
}
