import { byHand, dialOf, expectColours, openOn } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { button, figure, narration, played, scrub, serverRow } from "./support/panels.js";

/** @typedef {import("@playwright/test").Page} Page */

const KEYS = Array.from({ length: 200 }, (_, index) => `user:${index}`);
const hashed = {
  version: 1,
  vnodes: 4,
  servers: ["A", "B", "C"].map((tag) => ({ name: `cache-${tag.toLowerCase()}`, tag })),
  generatedKeys: { pattern: "user:{i}", count: KEYS.length },
};

/**
 * @param {Page} page
 * @param {string} label
 * @param {string} text
 */
async function setOnB(page, label, text) {
  await serverRow(page, "B").click();
  const field = page.getByRole("region", { name: "Details" }).getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press("Enter");
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const edits = {
  "cache-d joined": (page) => page.getByTestId("tray-server").click(),
  "cache-b left": (page) => serverRow(page, "B").press("Delete"),
  "cache-b has a new weight": (page) => setOnB(page, "Weight", "3"),
  "The virtual nodes of cache-b changed": (page) => setOnB(page, "Virtual nodes", "12"),
};

for (const [cause, edit] of Object.entries(edits)) {
  test(`after "${cause}", the counts are those of the keys whose owner changed`, async ({ page, user }) => {
    await openOn(user, hashed);
    const before = await user.locate(KEYS);
    await edit(page);
    await expect(figure(page, "headline")).toContainText(cause);
    const after = await user.locate(KEYS);
    const routes = KEYS.map((_, key) => [before[key].owners[0], after[key].owners[0]])
      .filter(([from, to]) => from !== to)
      .map(([from, to]) => `from ${from} to ${to}`);
    expect(routes.length).toBeGreaterThan(0);

    await expect(figure(page, "headline")).toContainText(`. ${routes.length} of 200 keys moved`);
    for (const route of new Set(routes)) {
      const count = routes.filter((other) => other === route).length;
      await expect(figure(page, "flows")).toContainText(new RegExp(`\\b${count} ${route}`));
    }
    expect((await user.stats()).moved.keys).toBe(routes.length);
    await scrub(user, 0.1);
    await expect(narration(page, "title")).toHaveText(cause);
    await scrub(user, 1);
    await expect(narration(page, "title")).toHaveText(`${routes.length} of 200 keys moved`);
  });
}

test("after a failure, the keys that changed owner are counted as lost", async ({ page, user }) => {
  await openOn(user, hashed);
  const lost = (await user.locate(KEYS)).filter(({ owners }) => owners[0] === "cache-b").length;
  expect(lost).toBeGreaterThan(0);
  await button(page, "Fail cache-b").click();
  await expect(figure(page, "headline")).toContainText(`cache-b failed. ${lost} of 200 keys changed owner`);
  await expect(figure(page, "headline")).toContainText(`Lost: ${lost} keys, with no other copy.`);
  expect((await user.stats()).moved.keys).toBe(lost);
  await scrub(user, 0.1);
  await expect(narration(page, "title")).toHaveText("cache-b failed");
  await scrub(user, 1);
  await expect(narration(page, "title")).toHaveText(`${lost} of 200 keys lost`);
});

test("a join is set against the least possible and against hash mod N", async ({ page, user }) => {
  await openOn(user, hashed);
  await page.getByTestId("tray-server").click();
  const located = await user.locate(KEYS);
  const least = located.filter(({ owners }) => owners[0] === "cache-d").length;
  const modulo = located.filter(({ position }) => Number(position) % 3 !== Number(position) % 4).length;
  await expect(figure(page, "comparison")).toContainText(`at least ${least} to give the servers these loads. hash mod N would have moved ${modulo}.`);
});

test("the arc changes owner first and then its keys, while the rest stay dim", async ({ page, user }) => {
  await openOn(user, byHand);
  const dial = await dialOf(user);
  await page.getByLabel("Speed").selectOption("0.25×");
  // A server that leaves hands its keys over. One that fails would lose them.
  await user.load({ ...byHand, servers: byHand.servers.filter(({ name }) => name !== "cache-c") });
  expect(await played(user)).toBeLessThan(1);
  await scrub(user, 0.19);
  await expectColours(user, [dial.band(185), "C"], [dial.key(200), "C"], [dial.key(30), "dim A"]);
  await scrub(user, 0.47);
  await expectColours(user, [dial.band(185), "B"], [dial.key(200), "C"], [dial.band(45), "dim A"]);
  await scrub(user, 1);
  await expectColours(user, [dial.band(185), "B"], [dial.key(200), "B"], [dial.band(45), "A"]);
});

test("the next edit interrupts a reassignment, and starts from its result", async ({ page, user }) => {
  await openOn(user, byHand);
  await button(page, "Fail cache-c").click();
  await scrub(user, 0.3);
  await button(page, "Fail cache-b").click();
  await expect(figure(page, "headline")).toContainText("cache-b failed. 7 of 10 keys changed owner");
  await scrub(user, 1);
  await expect(narration(page, "title")).toHaveText("7 of 10 keys lost");
});

/** @type {[string, (scenario: any) => number][]} */
const sliders = [
  ["Virtual nodes", (scenario) => scenario.vnodes],
  ["Keys", (scenario) => scenario.generatedKeys.count],
];

for (const [name, countIn] of sliders) {
  test(`the ${name} slider shows its effect while it slides, and is one undo step`, async ({ page, user }) => {
    await openOn(user, hashed);
    const [before, slider] = [await user.scenario(), page.getByRole("slider", { name })];
    const spread = (await figure(page, "spread").textContent()) ?? "";
    const box = /** @type {{x: number, y: number, width: number, height: number}} */ (await slider.boundingBox());
    await user.press(slider);
    await user.moveTo({ x: box.x + box.width * 0.7, y: box.y + box.height / 2 });
    await expect(figure(page, "spread")).not.toHaveText(spread);
    expect(await user.scenario()).toEqual(before);

    const shown = Number(await slider.getAttribute("aria-valuetext"));
    await user.release();
    expect(countIn(await user.scenario())).toBe(shown);
    await page.keyboard.press("Control+z");
    expect(await user.scenario()).toEqual(before);
    await expect(slider).toHaveAttribute("aria-valuetext", String(countIn(before)));
  });
}
