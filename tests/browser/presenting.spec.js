import { button, chooseFromMenu, enter, notice } from "./support/controls.js";
import { course } from "./support/course.js";
import { byHand, degreesOf, expectColours, keyCounts, openOn, positionAt } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { choices, choose, expectStep, goal, lessonFragment, metGoal, openStep, outcome, panel, verdict } from "./support/lessons.js";
import { narration } from "./support/panels.js";

/**
 * @typedef {import("@playwright/test").Page} Page
 * @typedef {import("./support/user.js").User} User
 */

/** @type {(page: Page, ...keys: string[]) => Promise<void>} */
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** @type {(page: Page) => Promise<boolean>} */
const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);
/** @type {(page: Page) => import("@playwright/test").Locator} */
const wayOut = (page) => page.locator(".tools > button").and(button(page, "End presenting"));

/** @type {(user: User) => Promise<void>} */
async function present(user) {
  await press(user.page, "F5");
  await expect(wayOut(user.page)).toBeVisible();
  await user.nextFrame();
}

/**
 * A spot at an angle, some of the page's own pixels outside the band.
 * @type {(user: User, degrees: number, outwards?: number) => Promise<{x: number, y: number}>}
 */
async function spotAt(user, degrees, outwards = 0) {
  const { x, y } = await user.screenPoint(positionAt(degrees));
  const scale = await user.page
    .getByTestId("ring")
    .evaluate((canvas) => canvas.getBoundingClientRect().width / canvas.clientWidth);
  const angle = (degrees * Math.PI) / 180;
  return { x: x + outwards * scale * Math.sin(angle), y: y - outwards * scale * Math.cos(angle) };
}

test("the menu starts it in full screen, and the button ends it", async ({ page, user }) => {
  await user.open();
  const usual = await user.screenPoint(0);
  await chooseFromMenu(page, "Present");
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await wayOut(page).click();
  await expect.poll(() => isFullScreen(page)).toBe(false);
  await expect.poll(() => user.screenPoint(0)).toEqual(usual);
});

test("leaving full screen ends it", async ({ page, user }) => {
  await user.open();
  await present(user);
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await page.evaluate(() => document.exitFullscreen());
  await expect(wayOut(page)).toBeHidden();
});

for (const [how, stub] of Object.entries({
  refused: "Element.prototype.requestFullscreen = () => Promise.reject(new TypeError('Not allowed'))",
  missing: "delete Element.prototype.requestFullscreen",
})) {
  test(`it works in the window where full screen is ${how}, and either key ends it`, async ({ page, user }) => {
    await page.addInitScript(stub);
    await user.open();
    for (const key of ["Escape", "Shift+F5"]) {
      await present(user);
      expect(await isFullScreen(page)).toBe(false);
      await press(page, key);
      await expect(wayOut(page)).toBeHidden();
    }
  });
}

for (const [width, height, leastType] of [
  [1024, 768, 18],
  [1920, 1080, 26],
]) {
  test.describe(`at ${width}x${height}`, () => {
    test.use({ viewport: { width, height } });

    test("the ring and the type are larger, and the canvases are sharp", async ({ page, user }) => {
      await openOn(user, byHand);
      const across = async () => (await spotAt(user, 180)).y - (await spotAt(user, 0)).y;
      await present(user);
      expect(await across()).toBeGreaterThan(height * 0.68);
      for (const id of ["ring", "load-chart"]) {
        await expect(page.getByTestId(id)).toBeInViewport({ ratio: 0.99 });
        const drawn = await page.getByTestId(id).evaluate((/** @type {HTMLCanvasElement} */ canvas) => ({
          missingPixels: Math.round(canvas.getBoundingClientRect().width) - canvas.width,
          type: (14 * canvas.width) / canvas.clientWidth,
        }));
        expect(drawn.missingPixels).toBe(0);
        expect(drawn.type).toBeGreaterThan(leastType);
      }
    });

    test("screenPoint is on the band, and drags land where they point", async ({ page, user }) => {
      await openOn(user, byHand);
      await present(user);
      await expectColours(user, [await spotAt(user, 58), "A"], [await spotAt(user, 62), "B"]);
      await user.drag(await spotAt(user, 60, 36), await spotAt(user, 90, 36));
      expect(degreesOf((await user.scenario()).servers[0].pins[0])).toBe(90);
      await user.drag(page.getByTestId("tray-server"), await spotAt(user, 210));
      expect(degreesOf((await user.scenario()).servers[3].pins[0])).toBe(210);
      expect(await keyCounts(user)).toEqual([4, 4, 0, 2]);
    });

    test("no view is wider than the screen, and the way out stays in sight", async ({ page, user }) => {
      await user.open();
      await present(user);
      for (const tab of await page.getByRole("navigation", { name: "Views" }).getByRole("button").all()) {
        await expect(tab).toBeInViewport({ ratio: 0.99 });
        await tab.click();
        await expect(page.locator(".placeholder")).toHaveCount(0);
        expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBeLessThan(2);
        await expect(wayOut(page)).toBeInViewport({ ratio: 0.99 });
      }
    });
  });
}

test("the settings are out of the way until they are asked for", async ({ page, user }) => {
  await user.open();
  await present(user);
  await expect(page.locator(".servers")).toBeHidden();
  await button(page, "Controls").click();
  await expect(page.locator(".servers")).toBeVisible();
});

test("a lookup waits for the remote at each step, also while its field has the focus", async ({ page, user }) => {
  await openOn(user, byHand);
  await present(user);
  await enter(page.getByTestId("lookup-input"), "user:7");
  const title = narration(page, "title");
  await expect(page.locator(".transport path[d^='M8 5.5']"), "it has paused").toBeVisible();
  await expect(title).toHaveText(/Hash the key/);
  await press(page, "ArrowRight", "b");
  await expect(page.getByTestId("lookup-input")).toHaveValue("user:7b");
  await expect(title).toHaveText(/Hash the key/);
  await press(page, "PageDown");
  await expect(title).toHaveText(/Land on/);
  await press(page, "PageUp");
  await expect(title).toHaveText(/Hash the key/);
});

test("arrows step after a click on a key, and move an item only after Tab", async ({ page, user }) => {
  await openOn(user, byHand);
  await present(user);
  const before = await user.scenario();
  await user.tap(await spotAt(user, 100, -18));
  await press(page, "ArrowRight");
  await expect(narration(page, "note")).not.toHaveText(/Step 1 /);
  expect(await user.scenario()).toEqual(before);
  await press(page, "Shift+Tab", "Tab", "Shift+ArrowRight");
  expect(degreesOf((await user.locate(["at100"]))[0].position)).toBe(110);
});

test("B or a full stop blanks the screen, and the next key only brings it back", async ({ page, user }) => {
  await user.open();
  await present(user);
  for (const [blanks, restores] of [
    ["b", "b"],
    [".", "Escape"],
  ]) {
    await press(page, blanks);
    await expect(page.locator("#blank")).toHaveCSS("background-color", "rgb(0, 0, 0)");
    expect((await page.locator("#blank").boundingBox())?.width).toBeCloseTo(page.viewportSize()?.width ?? 0, 0);
    await press(page, restores);
    await expect(page.locator("#blank")).toBeHidden();
    await expect(wayOut(page)).toBeVisible();
  }
});

test("in Traffic the remote stops just before the event", async ({ page, user }) => {
  await user.open("#view=traffic&traffic-events=40.fail.A");
  await present(user);
  const time = page.locator("#traffic-time");
  await expect(time).toHaveValue("0");
  await press(page, "PageDown", "PageDown");
  await expect(time).toHaveValue("39");
  await press(page, "PageDown", "PageDown");
  await expect(time).toHaveValue("120");
  await press(page, "PageUp");
  await expect(time).toHaveValue("39");
});

test("in Experiments the remote reads down the page and goes on to the next question", async ({ page, user }) => {
  await user.open("#view=experiments");
  await present(user);
  await expect(page.locator(".sheet").first()).toBeAttached({ timeout: 30_000 });
  await press(page, "PageDown");
  await expect(page.locator(".questions")).not.toBeInViewport();
  await expect(async () => {
    await press(page, "PageDown");
    expect(await page.locator(".questions button").nth(1).getAttribute("aria-pressed")).toBe("true");
  }).toPass();
  await expect(page.locator(".questions")).toBeInViewport();
});

/** @type {(user: User, target: import("@playwright/test").Locator) => Promise<void>} */
async function forwardTo(user, target) {
  for (let presses = 0; presses < 150 && !(await target.count()); presses++) {
    await press(user.page, "PageDown");
    await user.nextFrame();
    await expect(user.page.locator("#working")).toBeHidden({ timeout: 30_000 });
  }
  await expect(target).toBeAttached();
}

test.describe("in a lesson", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  const question = { text: "Who gains?", choices: [{ text: "Nobody" }, { text: "B", correct: true, explanation: "It is next." }] };
  const lecture = {
    version: 1,
    title: "Failures",
    steps: [
      { scenario: byHand, question },
      {
        controls: ["servers", "fail"],
        question,
        goal: { text: "Fail C.", conditions: [{ figure: "isDown:cache-c", atLeast: 1 }] },
        outcome: "{moved} keys moved.",
      },
      { controls: ["move"], goal: { text: "Even it out.", conditions: [{ figure: "mostKeys", atMost: 4 }], hint: "Move A." } },
    ],
  };

  test("the remote asks, acts and reveals, one press at a time", async ({ page, user }) => {
    await user.open(lessonFragment(lecture));
    await present(user);
    await expect(panel(page)).not.toContainText("It is next.");
    await press(page, "PageDown");
    await expect(verdict(page, true)).toContainText(/The answer: B.*It is next/);
    await press(page, "PageDown");
    await expectStep(page, 2);

    await press(page, "PageDown");
    await expect(goal(page)).toContainText("Fail C.");
    await expect(panel(page)).not.toContainText("It is next.");
    expect(await keyCounts(user)).toEqual([3, 5, 2]);
    await forwardTo(user, metGoal(page));
    expect(await keyCounts(user)).toEqual([3, 7, 0]);
    await forwardTo(user, outcome(page));
    await expect(outcome(page)).toContainText("2 keys moved.");
    await expect(choices(page).nth(1)).toHaveClass(/is-right/);
  });

  test("the prose is left out, and the remote gets through pointed and typed answers to the recap", async ({ page, user }) => {
    const steps = [
      { scenario: byHand, text: "Read this alone.", question: { text: "Who owns it?", answer: { figure: "owner:at100" } } },
      { question: { text: "How many servers?", answer: { figure: "servers" } } },
      { title: "The end" },
    ];
    await user.open(lessonFragment({ version: 1, title: "Answers", steps, recap: ["Go clockwise."] }));
    await present(user);
    await expect(page.getByText("Who owns it?")).toBeVisible();
    await expect(panel(page).getByText("Read this alone.")).toBeHidden();
    for (const answer of ["cache-b", "3"]) await forwardTo(user, verdict(page, true).filter({ hasText: `The answer: ${answer}` }));
    await forwardTo(user, page.locator(".recap[open]"));
    await expect(page.getByText("Go clockwise.")).toBeInViewport();
  });

  test("the class's vote gets its verdict", async ({ page, user }) => {
    await user.open(lessonFragment(lecture, 2));
    await present(user);
    await choose(page, "Nobody");
    await forwardTo(user, metGoal(page));
    await forwardTo(user, verdict(page, false));
    await expect(verdict(page, false)).toContainText("Not what you predicted.");
  });

  test("a challenge gives its hint first, and one that needs a hand says so", async ({ page, user }) => {
    await user.open(lessonFragment(lecture, 3));
    await present(user);
    await press(page, "PageDown");
    await expect(goal(page)).toContainText("Move A.");
    await press(page, "PageDown");
    await expect(notice(page)).toContainText("Do it by hand");
    await user.drag(await spotAt(user, 60, 25), await spotAt(user, 90, 25));
    expect(await keyCounts(user)).toEqual([4, 4, 2]);
    await forwardTo(user, metGoal(page));
    await expect(async () => {
      await press(page, "PageUp");
      expect(page.url()).toContain("step=2");
    }).toPass({ intervals: [50] });
  });

  for (const { id } of course) {
    test(`the remote alone meets every goal before the challenge of ${id}`, async ({ page, user }) => {
      test.slow();
      await page.emulateMedia({ reducedMotion: "reduce" });
      await openStep(user, id);
      await present(user);
      const dots = panel(page).locator(".dots button");
      await forwardTo(user, dots.last().and(page.locator("[aria-current]")));
      await expect(dots.and(page.locator(".done"))).toHaveCount((await dots.count()) - 1);
    });
  }
});

test("? lists the shortcuts in groups, with those of the remote", async ({ page, user }) => {
  await user.open();
  await press(page, "?");
  const dialog = page.getByRole("dialog", { name: "Keyboard shortcuts" });
  await expect(dialog.locator("h3")).toHaveText(["Anywhere", "In the picture", "Zoom", "Animation", "Presenting"]);
  await expect(dialog.locator("section").last()).toContainText(/F5.*Page Down.*Page Up.*Blank the screen/);
});
