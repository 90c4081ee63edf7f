// Range partitioning: its boundaries in the sandbox, and its hot spot and scan in Compare.

import { details, enter, named, selectServer, textbox } from "./support/controls.js";
import { expect, phone, test } from "./support/fixtures.js";
import { button, narration, scrub } from "./support/panels.js";

const counts = async (user) => (await user.stats()).servers.map(({ keys }) => keys);
const bars = (page, side) => page.locator(".tally").nth(side).locator(".count > :last-child");

test("keys split by range have the hot spot and can scan, and a link holds the scan", async ({ page, user, newTab }) => {
  await user.open();
  const { servers } = await user.scenario();
  const orders = await user.locate(Array.from({ length: 40 }, (_, index) => `order:${1001 + index}`));
  const hashed = servers.map(({ name }) => String(orders.filter(({ owners }) => owners[0] === name).length));
  await button(page, "Compare").click();
  await button(page, "Keys arrive in order").click();
  await expect(page.locator(".verdict").last()).toHaveText(/Busiest gets 100/);
  await scrub(user, 1);
  await expect(page.locator(".narration .title")).toHaveText(["Spread over 4 servers", "A hot spot on cache-a"]);
  await expect(bars(page, 0)).toHaveText(hashed);
  await expect(bars(page, 1)).toHaveText(["40", "0", "0", "0"]);

  await button(page, "Scan a range").click();
  await expect(page.locator(".verdict")).toHaveText(["Asks 4 of 4 servers", "Asks 1 of 4 servers"]);
  await enter(textbox(page, "To"), "user:25");
  const other = await newTab();
  await other.open(await user.link());
  await expect(other.page.locator(".verdict")).toHaveText(["Asks 4 of 4 servers", "Asks 2 of 4 servers"]);
  await scrub(other, 1);
  await expect(bars(other.page, 1)).toHaveText(["13", "4", "–", "–"]);
});

for (const [hand, device] of Object.entries({ "a mouse": {}, "a finger": phone })) {
  test.describe(`with ${hand}`, () => {
    test.use(device);

    test("a boundary is dragged in one undo step, nudged and typed", async ({ page, user }) => {
      await user.open();
      await user.load({ ...named("a", "b"), scheme: "range", generatedKeys: { count: 10 } });
      const [picture, words] = [await page.getByTestId("ring").boundingBox(), await page.locator("#narration").boundingBox()];
      // The handles stand between the narration and the line, which is as wide as the narration.
      const handleAt = (rank) => ({ x: words.x + (words.width * rank) / 10, y: picture.y + words.height + 44 });
      await user.press(handleAt(5));
      await user.moveTo(handleAt(8));
      await expect(narration(page, "sentence")).toHaveText("3 of 10 keys would move");
      expect(await counts(user)).toEqual([5, 5]);
      await user.release();
      await expect.poll(() => counts(user)).toEqual([8, 2]);
      await button(page, "Undo").click();
      await expect.poll(() => counts(user)).toEqual([5, 5]);

      await selectServer(page, "b");
      await page.getByTestId("ring").press("ArrowLeft");
      const start = textbox(details(page), "Its range starts at");
      await expect(start).toHaveValue("user:4");
      await enter(start, "");
      await expect(details(page)).toContainText("The ranges of “a” and “b” both start at “”.");
      await enter(start, "user:15");
      await expect.poll(() => counts(user)).toEqual([2, 8]);
    });
  });
}
