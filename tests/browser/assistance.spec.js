// What an audit of a still page cannot see: focus over time, announcements, motion, and doing without a drag.

import { button, chooseFromMenu, details, enter, notice, selectServer, textbox } from "./support/controls.js";
import { byHand, degreesOf, dialOf, keyCounts, openOn, positionAt } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { lookUp, narration, played, scrub, stopClock, timeline } from "./support/panels.js";

const announcer = (page) => page.locator("#announcer");
const picture = (canvas) => canvas.evaluate((canvas) => canvas.toDataURL());

/** Gives a function that returns everything announced from now on. */
async function listen(page) {
  const heard = await announcer(page).evaluateHandle((region) => {
    const heard = [];
    const hear = (changes) => heard.push(...changes.flatMap(({ addedNodes }) => [...addedNodes].map((node) => node.textContent)));
    new MutationObserver(hear).observe(region, { childList: true });
    return heard;
  });
  return () => heard.jsonValue();
}

test.describe("the focus", () => {
  test.beforeEach(({ user }) => openOn(user, byHand));

  for (const name of ["Close", "Remove", "Return to its hash"]) {
    test(`stays in its panel when “${name}” goes away under it`, async ({ page }) => {
      await selectServer(page, "cache-a");
      await button(details(page), name).press("Enter");
      await expect(page.locator(".left:focus-visible, .left :focus-visible")).toHaveCount(1);
      await page.keyboard.press("Tab");
      await expect(page.locator(".left :is(button, input, select):focus")).toHaveCount(1);
      await expect(page.locator("[tabindex='-1']")).toHaveCount(0);
    });
  }

  test("stays by a button that is disabled under it, and a second Enter does nothing", async ({ page, user }) => {
    await button(page, "Undo").press("Enter");
    await expect(page.locator(".tools")).toBeFocused();
    await page.keyboard.press("Enter");
    expect(await keyCounts(user)).toHaveLength(4);
    await page.keyboard.press("Tab");
    await expect(button(page, "Redo")).toBeFocused();
  });

  test("comes back from a dialog that closes itself", async ({ page }) => {
    await chooseFromMenu(page, "Export as CSV…");
    await page.getByRole("dialog").getByRole("button", { name: /CSV/ }).first().press("Enter");
    await expect(button(page, "More")).toBeFocused();
  });

  test("goes to the view that replaces its own", async ({ page }) => {
    await chooseFromMenu(page, "Plan a change");
    await page.locator(".planning .buttons button").first().press("Enter");
    await expect(page.locator("main:has(.plan)")).toBeFocused();
  });

  test("is uncovered by Escape, and comes back from a notice", async ({ page }) => {
    const field = page.getByTestId("lookup-input");
    await field.press("Enter");
    await expect(notice(page)).not.toBeEmpty();
    await page.keyboard.press("Escape");
    expect(await notice(page).textContent()).toBe("");
    await field.press("Enter");
    await button(notice(page), "Close").press("Enter");
    await expect(field).toBeFocused();
  });

  test("is scrolled into sight by a shortcut", async ({ page }) => {
    await page.setViewportSize({ width: 683, height: 384 });
    await expect(page.locator(".pinned.beside")).toBeVisible();
    await page.keyboard.press("/");
    await expect(page.getByTestId("lookup-input")).toBeInViewport();
  });
});

test.describe("without a drag", () => {
  for (const [item, lane] of [["server", "badge"], ["vnode", "badge"], ["key", "key"]]) {
    test(`a ${item} is added, moved and removed`, async ({ page, user }) => {
      await openOn(user, byHand);
      const before = await user.scenario();
      await page.getByTestId(`tray-${item}`).click();
      expect(await user.scenario()).not.toEqual(before);
      await button(page, "Undo").click();

      // A at 60°, B's second point at 330°, or the key at 80°.
      const [from, to, moved, removed] = {
        server: [60, 110, [5, 3, 2], [8, 2]],
        vnode: [330, 290, [4, 4, 2], [5, 3, 2]],
        key: [80, 220, [3, 4, 3], [3, 4, 2]],
      }[item];
      await user.tap((await dialOf(user))[lane](from));
      await enter(textbox(page, "Position (placed by hand)"), positionAt(to));
      expect(await keyCounts(user)).toEqual(moved);
      await button(details(page), "Remove").click();
      expect(await keyCounts(user)).toEqual(removed);
    });
  }

  test("a zoomed ring is panned", async ({ page, user }) => {
    await openOn(user, byHand);
    await chooseFromMenu(page, "Zoom in");
    async function firstInSight() {
      await user.nextFrame();
      return degreesOf((await narration(page, "sentence").textContent()).split(" to ")[0].replaceAll(",", ""));
    }
    const start = await firstInSight();
    await button(page, "Look further clockwise").click();
    expect(await firstInSight()).toBeGreaterThan(start);
    await button(page, "Look further anticlockwise").click();
    expect(await firstInSight()).toBe(start);
  });
});

test.describe("a screen reader", () => {
  test.beforeEach(({ page }) => page.clock.install());

  test("hears each step of a lookup and of a reassignment once", async ({ page, user }) => {
    await openOn(user, byHand);
    await stopClock(page);
    const heard = await listen(page);
    await lookUp(page, "at170");
    await page.clock.runFor(10_000);
    const lookup = await heard();
    expect(lookup).toHaveLength(5);
    expect(lookup.at(-1)).toContain("cache-c");
    await expect(timeline(page)).toHaveAttribute("aria-valuetext", "Step 5 of 5");

    await button(page, "Fail cache-c").press("Enter");
    await page.clock.runFor(10_000);
    const reassignment = (await heard()).slice(5);
    expect(reassignment).toHaveLength(4);
    expect(reassignment.at(-1)).toContain("2 of 10 keys");
  });

  test("hears only the step that a slider comes to rest on", async ({ page, user }) => {
    await openOn(user, byHand);
    await stopClock(page);
    await lookUp(page, "at170");
    await page.clock.runFor(20);
    const heard = await listen(page);
    for (const key of [...Array(9).fill("PageUp"), "End"]) await timeline(page).press(key);
    await page.clock.runFor(2000);
    expect(await heard()).toEqual([expect.stringContaining("cache-c")]);
  });

  test("hears both sides in Compare", async ({ page, user }) => {
    await user.open("#view=compare");
    await expect(page.locator(".verdict")).toHaveCount(2);
    await scrub(user, 1);
    await expect(announcer(page)).toHaveText(/^Ring: \d+ of 60 keys.* hash mod N: \d+ of 60 keys/i);
  });

  test("hears the event and the outcome in Traffic, and not each tick", async ({ page, user }) => {
    // It then waits for the button.
    await page.emulateMedia({ reducedMotion: "reduce" });
    await user.open("#view=traffic&traffic-speed=8");
    await expect(page.locator("[aria-busy=false] .flow")).toHaveCount(2, { timeout: 30_000 });
    await stopClock(page);
    const heard = await listen(page);
    await button(page, "Restart").press("Enter");
    await page.clock.runFor(100);
    await expect(page.getByRole("slider", { name: "Tick" })).toHaveAttribute("aria-valuetext", "Playing");
    for (let leap = 0; leap < 24; leap++) await page.clock.fastForward(250);
    expect(await heard()).toEqual([expect.stringMatching(/fails at tick/), expect.stringMatching(/^First cluster: .* Second cluster: /)]);
  });

  test("hears an experiment's finding, and each view has its title", async ({ page, user }) => {
    await user.open("#view=experiments&experiment=growth");
    const finding = page.locator("[aria-busy=false] .finding");
    await expect(finding).toBeVisible({ timeout: 30_000 });
    await expect(announcer(page)).toHaveText(await finding.textContent());
    await expect(page).toHaveTitle("Experiments · Ringside");
    await button(page, "中文").click();
    await expect(page).toHaveTitle("实验 · Ringside");
  });
});

test.describe("motion", () => {
  for (const reducedMotion of ["reduce", "no-preference"]) {
    const isStill = reducedMotion === "reduce";

    test(`Compare and Traffic ${isStill ? "go by steps when motion is reduced" : "move, and can be paused"}`, async ({ page, user }) => {
      await page.emulateMedia({ reducedMotion });
      await page.clock.install();
      await user.open("#view=compare");
      await expect(page.locator(".verdict")).toHaveCount(2);
      await scrub(user, 0.6);
      const earlier = await picture(page.locator("#second"));
      await scrub(user, 0.7);
      expect((await picture(page.locator("#second"))) === earlier).toBe(isStill);
      await button(page, "Replay").click();
      await button(page, "Play or pause").click();
      expect(await played(user)).toBe(await played(user));

      await button(page, "Traffic").click();
      const flow = page.locator("[aria-busy=false] .flow").first();
      await expect(flow).toBeVisible({ timeout: 30_000 });
      await stopClock(page);
      await button(page, "Restart").press("Enter");
      // Both are within the first tick.
      await page.clock.runFor(40);
      const first = await picture(flow);
      await page.clock.runFor(80);
      expect((await picture(flow)) === first).toBe(isStill);
      await button(page, "Pause").press("Enter");
      await page.clock.runFor(40);
      const paused = await picture(flow);
      await page.clock.runFor(1000);
      expect((await picture(flow)) === paused).toBe(true);
    });
  }
});

test("single-character shortcuts can be turned off, for good, and the others still work", async ({ page, user }) => {
  await user.open();
  await page.keyboard.press("?");
  await page.getByRole("checkbox", { name: "Use the shortcuts that are a single character" }).uncheck();
  await user.reload();
  await user.load(byHand);
  for (const key of "?+/") await page.keyboard.press(key);
  await user.nextFrame();
  await expect(page.locator("dialog, .zoom, #lookup:focus")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  expect(await keyCounts(user)).toHaveLength(4);
});

test("Escape dismisses what pointing has brought up", async ({ page, user }) => {
  await openOn(user, byHand);
  await user.pointer.move((await dialOf(user)).badge(60));
  await expect(narration(page, "title")).toHaveText("cache-a");
  await page.keyboard.press("Escape");
  await expect(narration(page, "title")).toHaveText(/3 servers/);
});

test("forced colours keep the servers' colours, and show what is chosen", async ({ page, user }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await user.open();
  await expect(page.locator(".servers .badge").first()).toHaveCSS("background-color", "rgb(0, 114, 178)");
  for (const [name, line] of [["Sandbox", "underline"], ["Compare", "none"], ["By keys", "underline"], ["By share", "none"]]) {
    await expect(button(page, name)).toHaveCSS("text-decoration-line", line);
  }
});
