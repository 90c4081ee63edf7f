import { byHand, degreesOf, dialOf, expectColours, keyCounts, openOn } from "./support/dial.js";
import { expect, phone, test } from "./support/fixtures.js";
import { barsOutOf, button, figure, narration, scrub, serverRow, timeline } from "./support/panels.js";

/** @typedef {import("./support/user.js").User} User */

/** 35 % of the way from B's 230, 159, 0 to the ink's 26, 31, 43. */
const EDGE_OF_B = "159,114,15,255";

/** @type {Awaited<ReturnType<typeof dialOf>>} */
let dial;

test.beforeEach(async ({ user }) => {
  await openOn(user, byHand);
  dial = await dialOf(user);
});

/**
 * Drags, skips any animation, and checks that the gesture is exactly one step of undo and redo.
 * @param {User} user
 * @param {Parameters<User["drag"]>} places
 */
async function dragAsOneEdit(user, ...places) {
  const before = await user.scenario();
  await user.drag(...places);
  const after = await user.scenario();
  await user.page.keyboard.press("Control+z");
  expect(await user.scenario()).toEqual(before);
  await user.page.keyboard.press("Control+Shift+z");
  expect(await user.scenario()).toEqual(after);
  await user.nextFrame();
  if (await timeline(user.page).isEnabled()) await scrub(user, 1);
  return after;
}

for (const [hand, device] of Object.entries({ "a mouse": {}, "a finger": phone })) {
  test.describe(`with ${hand}`, () => {
    test.use(device);
    test.slow();

    test("a server is dropped on the ring, moved along it and dragged off", async ({ page, user }) => {
      let scenario = await dragAsOneEdit(user, page.getByTestId("tray-server"), dial.band(110));
      expect(degreesOf(scenario.servers[3].pins[0])).toBe(110);
      expect(await keyCounts(user)).toEqual([3, 3, 2, 2]);
      await expectColours(user, [dial.band(90), "D"], [dial.band(130), "B"], [dial.key(100), "D"]);

      scenario = await dragAsOneEdit(user, dial.badge(110), dial.badge(150), dial.badge(185));
      expect(degreesOf(scenario.servers[3].pins[0])).toBe(185);
      expect(await keyCounts(user)).toEqual([3, 5, 1, 1]);
      await expectColours(user, [dial.band(90), "B"], [dial.band(165), "D"]);

      await dragAsOneEdit(user, dial.badge(185), dial.off);
      expect(await keyCounts(user)).toEqual([3, 5, 2]);
      await expectColours(user, [dial.band(165), "C"], [dial.badge(185), "paper"]);
    });

    test("a virtual node joins the least loaded server, is moved and is dragged off", async ({ page, user }) => {
      let scenario = await dragAsOneEdit(user, page.getByTestId("tray-vnode"), dial.band(110));
      expect(degreesOf(scenario.servers[2].pins[1])).toBe(110);
      expect(await keyCounts(user)).toEqual([3, 3, 4]);
      await expectColours(user, [dial.band(90), "C"], [dial.band(130), "B"]);

      scenario = await dragAsOneEdit(user, dial.badge(110), dial.badge(60), dial.badge(20));
      expect(degreesOf(scenario.servers[2].pins[1])).toBe(20);
      expect(await keyCounts(user)).toEqual([1, 5, 4]);
      await expectColours(user, [dial.band(90), "B"], [dial.band(350), "C"], [dial.band(10), "C"]);

      await dragAsOneEdit(user, dial.badge(20), dial.off);
      expect(await keyCounts(user)).toEqual([3, 5, 2]);
      await expectColours(user, [dial.band(10), "A"], [dial.badge(20), "paper"]);
    });

    test("a key is dropped on the ring, moved along it and dragged off", async ({ page, user }) => {
      const { keys } = await dragAsOneEdit(user, page.getByTestId("tray-key"), dial.band(45));
      const whereabouts = async () => {
        const [{ position, owners }] = await user.locate([keys[10].name]);
        return [degreesOf(position), ...owners];
      };
      expect(await whereabouts()).toEqual([45, "cache-a"]);
      await expectColours(user, [dial.key(45), "A"]);

      await dragAsOneEdit(user, dial.key(45), dial.key(130), dial.key(220));
      expect(await whereabouts()).toEqual([220, "cache-c"]);
      await expectColours(user, [dial.key(45), "paper"], [dial.key(220), "C"]);

      await dragAsOneEdit(user, dial.key(220), dial.off);
      expect(await keyCounts(user)).toEqual([3, 5, 2]);
      await expectColours(user, [dial.key(220), "paper"]);
    });

    test("colours, figures and the chart follow the hand, and Escape takes it all back", async ({ page, user }) => {
      const before = await user.scenario();
      await user.press(page.getByTestId("tray-server"));
      await user.moveTo(dial.band(130));
      await expectColours(user, [dial.band(90), "D"]);
      await expect(figure(page, "B")).toHaveText("20.0 %");
      await expect(narration(page, "sentence")).toHaveText("3 of 10 keys would move");
      expect(await barsOutOf(user, 10)).toEqual({ A: 3, B: 2, C: 2, D: 3 });

      await user.moveTo(dial.band(90));
      await expectColours(user, [dial.band(70), "D"], [dial.band(110), "B"]);
      await expect(figure(page, "B")).toHaveText("40.0 %");
      expect(await barsOutOf(user, 10)).toEqual({ A: 3, B: 4, C: 2, D: 1 });

      await page.keyboard.press("Escape");
      await user.moveTo(dial.band(100));
      await user.release();
      expect(await user.scenario()).toEqual(before);
      await expectColours(user, [dial.band(70), "B"]);
      expect(await barsOutOf(user, 10)).toEqual({ A: 3, B: 5, C: 2 });
    });

    test("a click on a tray item adds it at its hash, and one dropped elsewhere adds nothing", async ({ page, user }) => {
      const before = await user.scenario();
      await user.drag(page.getByTestId("tray-server"), dial.band(100), page.getByTestId("tray-server"));
      expect(await user.scenario()).toEqual(before);

      for (const item of ["vnode", "server", "key"]) await user.tap(page.getByTestId(`tray-${item}`));
      await expect.poll(async () => (await user.scenario()).keys.length).toBe(11);
      const { servers, keys } = await user.scenario();
      expect(servers[2]).toEqual({ ...before.servers[2], addedPoints: [1] });
      expect(servers.slice(3)).toEqual([{ name: "cache-d", tag: "D" }]);
      expect(keys[10]).toEqual({ name: "key:1" });
    });

    test("a virtual node joins the selected server", async ({ page, user }) => {
      await user.tap(dial.badge(60));
      await expect(serverRow(page, "A")).toHaveAttribute("aria-pressed", "true");
      await user.press(page.getByTestId("tray-vnode"));
      await user.moveTo(dial.middle);
      await expect(page.locator("#ghost")).toHaveText("A");
      await user.moveTo(dial.band(110));
      await user.release();
      expect(await keyCounts(user)).toEqual([5, 3, 2]);
    });

    test("a pinned server returns to its hash", async ({ page, user }) => {
      const [{ position }] = await user.locate(["cache-a#0"]);
      await user.tap(dial.badge(60));
      await button(page, "Return to its hash").click();
      await expect(page.getByLabel("Position", { exact: true })).toHaveValue(Number(position).toLocaleString("en"));
      await expect(button(page, "Return to its hash")).toBeHidden();
      expect((await user.scenario()).servers[0].pins).toBeUndefined();
    });
  });
}

test("Escape cancels a press on the tray that has not moved yet", async ({ page, user }) => {
  await user.press(page.getByTestId("tray-server"));
  await page.keyboard.press("Escape");
  await user.release();
  expect(await keyCounts(user)).toEqual([3, 5, 2]);
});

test("the ring is at least 520 px across on a laptop, and the page does not scroll", async ({ page }) => {
  expect(2 * dial.radius).toBeGreaterThanOrEqual(520);
  const size = await page.locator("html").evaluate((html) => [html.scrollWidth, html.scrollHeight]);
  expect(size).toEqual([1366, 768]);
});

test.describe("on a phone", () => {
  test.use(phone);

  test("the ring is at least 320 px across, and nothing scrolls sideways", async ({ page, user }) => {
    const { x, y } = dial.middle;
    await expectColours(user, [{ x: x - 157.5, y }, "B"], [{ x: x + 157.5, y }, "B"]);
    // The outermost pixels are the band's darker edge.
    await expectColours(user, [{ x: x - 159.5, y }, EDGE_OF_B], [{ x: x + 159.5, y }, EDGE_OF_B]);
    expect(await page.locator("html").evaluate((html) => html.scrollWidth)).toBe(390);
  });

  test("a touch that the system takes away changes nothing", async ({ user }) => {
    const before = await user.scenario();
    await user.press(dial.badge(60));
    await user.moveTo(dial.badge(110));
    await expectColours(user, [dial.band(90), "A"]);
    await /** @type {import("./support/pointers.js").Finger} */ (user.pointer).cancel();
    await expectColours(user, [dial.band(90), "B"]);
    expect(await user.scenario()).toEqual(before);
  });

  test("a finger scrolls the page from empty canvas, but not from a server", async ({ page, user }) => {
    await user.drag(dial.badge(150), dial.badge(90));
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const before = await user.scenario();
    await user.drag(dial.middle, { x: dial.middle.x, y: dial.middle.y - 150 });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await user.scenario()).toEqual(before);
  });
});

test("the ring follows a window that is resized in the middle of a drag", async ({ page, user }) => {
  await user.press(dial.badge(60));
  await user.pointer.move(dial.band(80));
  await page.setViewportSize({ width: 1100, height: 640 });
  const stretch = (canvas) => Math.round(canvas.getBoundingClientRect().width * devicePixelRatio) - canvas.width;
  await expect.poll(() => page.getByTestId("ring").evaluate(stretch)).toBe(0);
  await expect(page.locator("html[data-dragging]")).toHaveCount(1);
});
