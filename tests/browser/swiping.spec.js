// Browsers take a sideways swipe that nothing scrolls for Back or Forward. No swipe on the page may do that.

import { expect, phone } from "./support/fixtures.js";
import { test } from "./support/host.js";

test.use({ ...phone, deviceScaleFactor: 1 });

/** The browser starts to go back a moment after the finger lifts, and nothing signals that it will not. */
const NAVIGATION_DELAY_MS = 600;

/** Swipes to the right across each control, and then just above it, as a finger that misses it does. */
async function expectSwipesToStay(page, user, selectors) {
  const address = page.url().split("#")[0];
  for (const selector of selectors) {
    await test.step(selector, async () => {
      const control = user.page.locator(selector).first();
      for (const misses of [false, true]) {
        await control.scrollIntoViewIfNeeded();
        const box = await control.boundingBox();
        const y = misses ? Math.max(box.y - 40, 1) : Math.max(box.y, 0) + Math.min(box.height / 2, 100);
        await user.drag({ x: box.x + 10, y }, { x: phone.viewport.width - 2, y });
      }
    });
  }
  await page.waitForTimeout(NAVIGATION_DELAY_MS);
  expect(page.url().split("#")[0]).toBe(address);
}

test("a swipe on or beside a slider stays on the page", async ({ page, user }) => {
  await user.open();
  await expectSwipesToStay(page, user, ["#scrub:disabled", ".slider [type=range]"]);
});

test("a swipe on the tray, a canvas, a list or the tabs stays on the page", async ({ page, user }) => {
  await user.open();
  await expectSwipesToStay(page, user, ["[data-testid=tray-server]", "#ring", ".load canvas", ".servers .list", "header nav"]);
});

test("a swipe scrolls a wide table, and stays on the page at the table's end", async ({ page, user }) => {
  await user.open("#view=compare");
  await expectSwipesToStay(page, user, [".scrolls:has(table)"]);
  const table = page.locator(".scrolls:has(table)").first();
  const y = Math.max((await table.boundingBox()).y, 0) + 100;
  await user.drag({ x: 300, y }, { x: 100, y });
  expect(await table.evaluate((table) => table.scrollLeft)).toBeGreaterThan(0);
});

test("a swipe in an embedded page stays on the host's page", async ({ page, host, site }) => {
  const guest = await host.show(`<iframe src="${site.url}?embed=1" width="390" height="560" style="border:0"></iframe>`);
  await expectSwipesToStay(page, guest, ["#ring", "[data-testid=tray-server]", ".happened"]);
});
