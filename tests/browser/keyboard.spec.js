import { byHand, degreesOf, dialOf, expectColours, keyCounts, openOn } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { figure, narration, serverRow } from "./support/panels.js";

test.beforeEach(async ({ page, user }) => {
  await openOn(user, byHand);
  await page.getByTestId("tray-key").focus();
  await page.keyboard.press("Tab");
});

/**
 * @param {import("@playwright/test").Page} page
 * @param {...string} keys
 */
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** @param {import("./support/user.js").User} user */
const angleOfA = async (user) => degreesOf((await user.scenario()).servers[0].pins[0]);

test("Tab enters the ring, and Down visits each point clockwise and then the keys", async ({ page }) => {
  await expect(page.getByTestId("ring")).toBeFocused();
  for (const name of [/^cache-a$/, /^cache-b$/, /^cache-c$/, /cache-b#1/, /at10\b/]) {
    await expect(narration(page, "title")).toHaveText(name);
    await press(page, "ArrowDown");
  }
  await expect(page.locator("#announcer")).toContainText(/at30.*owned by cache-a/);
  await press(page, "ArrowUp", "Enter");
  await expect(page.locator("#announcer")).toContainText(/Hash the key|Land on|clockwise|Reach|owns it/);
});

test("arrows move an item by a degree, or by ten with Shift", async ({ page, user }) => {
  await press(page, "ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight");
  expect(await angleOfA(user)).toBe(91);
  expect(await keyCounts(user)).toEqual([4, 4, 2]);
  await expectColours(user, [(await dialOf(user)).band(70), "A"]);
  await press(page, "ArrowLeft");
  expect(await angleOfA(user)).toBe(90);
});

test("a key moves back through 0", async ({ page, user }) => {
  await press(page, ...Array(4).fill("ArrowDown"), "Shift+ArrowLeft", "ArrowLeft", "ArrowLeft");
  expect(degreesOf((await user.locate(["at10"]))[0].position)).toBe(358);
});

test("a held arrow shows its effect at once and is one undo step", async ({ page, user }) => {
  for (let repeat = 0; repeat < 25; repeat++) await page.keyboard.down("ArrowRight");
  await expect(figure(page, "A")).toHaveText("40.0 %");
  await page.keyboard.up("ArrowRight");
  expect(await angleOfA(user)).toBe(85);
  await press(page, "Control+z");
  expect(await angleOfA(user)).toBe(60);
});

test("Escape cancels a held arrow", async ({ page, user }) => {
  await page.keyboard.down("ArrowRight");
  await press(page, "Escape");
  await page.keyboard.up("ArrowRight");
  expect(await angleOfA(user)).toBe(60);
});

test("Delete removes a server, from the ring or from the list", async ({ page, user }) => {
  await press(page, "Delete");
  expect(await keyCounts(user)).toEqual([8, 2]);
  await serverRow(page, "C").press("Delete");
  expect(await keyCounts(user)).toEqual([10]);
  await expect(page.getByTestId("ring")).toBeFocused();
});

test("a held Delete removes the virtual node and spares its server", async ({ page, user }) => {
  await press(page, "ArrowDown", "ArrowDown", "ArrowDown");
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("Delete");
  await page.keyboard.up("Delete");
  expect(await keyCounts(user)).toEqual([5, 3, 2]);
});

test("deleting a key under a held arrow leaves the other keys where they are", async ({ page, user }) => {
  const { keys } = await user.scenario();
  await press(page, ...Array(4).fill("ArrowDown"));
  await page.keyboard.down("ArrowRight");
  await press(page, "Delete");
  await page.keyboard.up("ArrowRight");
  expect((await user.scenario()).keys).toEqual(keys.slice(1));
});

test("undo under a held arrow takes back that move and nothing else", async ({ page, user }) => {
  const before = await user.scenario();
  await page.keyboard.down("ArrowRight");
  await press(page, "Control+z");
  await page.keyboard.up("ArrowRight");
  expect(await user.scenario()).toEqual(before);
});

test("Enter on a tray item adds it, and Backspace in a field removes nothing", async ({ page, user }) => {
  await page.getByTestId("tray-server").press("Enter");
  await page.getByTestId("lookup-input").press("Backspace");
  expect(await keyCounts(user)).toHaveLength(4);
});

test("Esc cancels a slide, which then changes nothing however it ends", async ({ page, user }) => {
  await user.load({ ...(await user.scenario()), generatedKeys: { pattern: "user:{i}", count: 60 } });
  const headline = await page.locator('[data-live="headline"]').textContent();
  const [before, slider] = [await user.scenario(), page.getByRole("slider", { name: "Keys" })];
  await slider.scrollIntoViewIfNeeded();
  const [box, field] = [await slider.boundingBox(), page.getByRole("textbox", { name: "Keys", exact: true })];
  const along = (fraction) => ({ x: box.x + box.width * fraction, y: box.y + box.height / 2 });
  await user.press(along(0.3));
  await user.moveTo(along(0.5));
  await expect(field).not.toHaveValue("60");
  await page.keyboard.press("Escape");
  await expect(field).toHaveValue("60");
  await user.moveTo(along(0.7));
  await user.release();
  await expect(slider).toHaveAttribute("aria-valuetext", "60");
  await expect(page.locator('[data-live="headline"]')).toHaveText(headline);
  expect(await user.scenario()).toEqual(before);

  await user.drag(along(0.3), along(0.02));
  await expect.poll(async () => (await user.scenario()).generatedKeys?.count ?? 0).toBe(0);
});

test("Ctrl+S saves with Caps Lock on, even from a field", async ({ page }) => {
  await page.getByTestId("lookup-input").focus();
  // Caps Lock gives a capital with no Shift.
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+S")]);
  expect(download.suggestedFilename()).toBe("ringside.json");
});
