import { readFileSync } from "node:fs";
import {
  button, chooseFromMenu, details, enter, expectServers, fixture, fragmentOf, named, notice, openFile, selectServer, textbox,
} from "./support/controls.js";
import { degreesOf, dialOf, positionAt } from "./support/dial.js";
import { course } from "./support/course.js";
import { expect, phone, test } from "./support/fixtures.js";
import {
  check, choose, dots, expectStep, goal, lessonFragment, metGoal, next, openStep, outcome, panel, refusal, showHint,
  startAgain, stepText, stepTitle, verdict,
} from "./support/lessons.js";
import { lookUp, narration, played, timeline } from "./support/panels.js";

/** @typedef {import("./support/user.js").User} User */

/** east owns 0°–90° and k0; west owns the rest, and k1 to k3. */
const eastAndWest = JSON.parse(fixture("lesson.json"));
const builtIn = (/** @type {string} */ id) =>
  JSON.parse(readFileSync(new URL(`../../lessons/${id}.json`, import.meta.url), "utf8"));
const withControls = (/** @type {string[]} */ ...controls) => ({
  version: 1,
  title: "Controls",
  steps: [{ scenario: eastAndWest.steps[0].scenario, controls }],
});
const tab = (/** @type {import("@playwright/test").Page} */ page, /** @type {string} */ name) =>
  button(page.getByRole("navigation"), name);
/** @type {(page: import("@playwright/test").Page) => Promise<object[]>} */
const stored = (page) => page.evaluate(() => [{ ...localStorage, "ringside:lessons": "" }, { ...sessionStorage }]);

/** @type {(user: User, step: number, lesson?: object) => Promise<void>} */
async function openOwn(user, step, lesson = eastAndWest) {
  await user.open(lessonFragment(lesson, step));
  await expectStep(user.page, step);
  await user.nextFrame();
}

test.describe("a step", () => {
  test("plays its lookup, and only the student's own counts for the goal", async ({ page, user }) => {
    await openOwn(user, 1);
    await expect(stepText(page).locator("p")).toHaveText(["east owns 25.0 %.", "k0 is on east."]);
    await expect(page.getByRole("checkbox", { name: "Binary search" })).toBeChecked();
    await expect(timeline(page)).toBeEnabled();
    await lookUp(page, "k0");
    await user.nextFrame();
    await expect(metGoal(page)).toHaveCount(0);
    await lookUp(page, "k2");
    await expect(metGoal(page)).toContainText("Done");
    await expect(dots(page).first()).toHaveAccessibleName("Step 1, done");
  });

  test("holds back the verdict on a prediction until the scene has shown it", async ({ page, user }) => {
    await openOwn(user, 2);
    await expect(goal(page)).toHaveCount(0);
    await choose(page, "All four");
    await expect(goal(page)).toContainText("Fail west.");
    await expect(verdict(page, false)).toHaveCount(0);
    await button(page, "Fail west").click();
    await expect(verdict(page, false)).toContainText(/k0 was never on west.*Three.*Only its own keys move/);
    await expect(stepText(page)).toHaveText("east holds 4 of 4 keys.");

    // The text follows the scene, and the outcome keeps to what met the goal.
    await button(page, "Undo").click();
    await expect(stepText(page)).toHaveText("east holds 1 of 4 keys.");
    await expect(outcome(page)).toContainText("3 keys moved.");
    await button(page, "Redo").click();
    await startAgain(page);
    await expect(outcome(page)).toHaveCount(0);
    await expect(stepText(page)).toHaveText("east holds 1 of 4 keys.");
    await expect(button(page, "Undo")).toBeDisabled();
  });

  test("takes the focus, is announced, and follows the language", async ({ page, user }) => {
    await openOwn(user, 1);
    await button(page, "中文").click();
    await expect(stepText(page)).toHaveText("east 占 25.0%。");
    await button(page, "English").click();
    await button(page, "Next").press("Enter");
    await expect(stepTitle(page)).toBeFocused();
    await expect(page.locator("#announcer")).toHaveText("Step 2 of 3: A failure. east holds 1 of 4 keys.");
    await expect(page).toHaveTitle("East and west · Step 2 of 3 · Ringside");
    await button(page, "Leave the lesson").press("Enter");
    await expect(tab(page, "Lessons")).toBeFocused();
    await expect(page).toHaveTitle("Lessons · Ringside");
  });

  test("shows markup in its text as text", async ({ page, user }) => {
    const text = "<img src=x> <b>bold</b>";
    await openOwn(user, 1, { version: 1, title: text, steps: [{ ...withControls().steps[0], text }] });
    await expect(stepText(page)).toHaveText(text);
    await expect(panel(page).locator("img, b")).toHaveCount(0);
  });

  test("links to another view of its scene, and comes back as it was", async ({ page, user }) => {
    await openOwn(user, 1);
    await lookUp(page, "k2");
    await expect(metGoal(page)).toBeVisible();
    await button(page, "Compare schemes").click();
    await expect(page.locator(".compare")).toBeVisible();
    await expectServers(user, ["east", "west"]);
    await button(page, "Back to the lesson").click();
    await expect(metGoal(page)).toBeVisible();
    await page.goBack();
    await user.reload();
    await expect(page.locator(".compare")).toBeVisible();
    await expect(button(page, "Back to the lesson")).toBeVisible();
  });
});

for (const [hand, device] of Object.entries({ "a mouse": {}, "a finger": phone })) {
  test.describe(`with ${hand}`, () => {
    test.use(device);

    test("a challenge explains a wrong answer, and accepts a right one when checked", async ({ page, user }) => {
      await openOwn(user, 3);
      await check(page);
      await expect(refusal(page)).toHaveText("Not yet.Servers added: 0, but it should be 1.");
      await expect(await showHint(page)).toHaveText("Halve the long arc.");
      const measure = async () => {
        await page.getByTestId("tray-server").scrollIntoViewIfNeeded();
        return dialOf(user);
      };
      let dial = await measure();
      await user.drag(page.getByTestId("tray-server"), dial.band(45));
      await expect(refusal(page)).toHaveCount(0);
      await check(page);
      await expect(refusal(page)).toContainText(/west still has 75.0\s%.Largest share: 75.0\s%, but it should be at most 40.0\s%./);

      dial = await measure();
      await user.press(dial.badge(45));
      await user.moveTo(dial.badge(225));
      await expect(stepText(page)).toHaveText(/^The largest share is 37\.\d\s%\.$/);
      await user.release();
      await expect(outcome(page)).toHaveCount(0);
      await check(page);
      await expect(outcome(page)).toContainText(/Solved.Down from 75.0\s% to 37\.\d\s%/);
      await expect(outcome(page)).toBeInViewport();
    });
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("the picture and the goal's figure stay in sight while a slider is used", async ({ page, user }) => {
    const goal = { text: "Give each server ten.", conditions: [{ figure: "vnodes", atLeast: 10 }] };
    const step = { scenario: named("a", "b"), text: "Read on.\n\n".repeat(20), controls: ["vnodes"], goal };
    await openOwn(user, 1, { version: 1, title: "Long", steps: [step, step] });
    const slider = page.locator(".slider [type=range]");
    await slider.focus();
    await page.keyboard.press("End");
    await expect(page.locator(".gauge.met")).toBeInViewport({ ratio: 1 });
    await expect(page.getByTestId("ring")).toBeInViewport({ ratio: 0.99 });
    const [picture, control] = [await page.getByTestId("ring").boundingBox(), await slider.boundingBox()];
    expect(picture.height).toBeGreaterThanOrEqual(250);
    expect(control.y).toBeGreaterThan(picture.y + picture.height);
  });

  test("in a window too small to pin the picture, a lookup waits until it is scrolled into view", async ({ page, user }) => {
    await page.setViewportSize({ width: 390, height: 500 });
    await page.clock.install();
    await openOwn(user, 1, { ...eastAndWest, steps: [{ ...eastAndWest.steps[0], text: "Read on.\n\n".repeat(20) }] });
    await page.clock.runFor(1000);
    expect(await played(user)).toBe(0);
    await page.getByTestId("ring").scrollIntoViewIfNeeded();
    await expect.poll(() => played(user)).toBeGreaterThan(0);
  });
});

test.describe("controls", () => {
  test("with none named, nothing changes the scene", async ({ page, user }) => {
    await openOwn(user, 1, withControls());
    const [before, dial] = [await user.scenario(), await dialOf(user)];
    await expect(page.locator(".tray, .player, .side")).toHaveCount(0);
    await user.drag(dial.badge(90), dial.badge(140));
    await user.drag(dial.badge(90), dial.off);
    await user.tap(dial.badge(90));
    await expect(narration(page, "title")).toHaveText("east");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Delete");
    await expect(notice(page)).toHaveText("This step of the lesson does not allow that.");
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "a\nb");
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await button(page, "More").click();
    await expect(button(page, "Save as a file")).toBeVisible();
    await expect(page.locator("#menu")).not.toContainText(/Import|Start over|Plan a change|million|Earlier/);
    await expect(page.getByRole("dialog")).toHaveCount(0);
    expect(await user.scenario()).toEqual(before);
  });

  test("moving does not allow removing, nor removing moving", async ({ page, user }) => {
    await openOwn(user, 1, withControls("move"));
    let dial = await dialOf(user);
    await user.press(dial.badge(90));
    await user.moveTo(dial.middle);
    await expect(narration(page, "note")).toHaveText("In this step it stays on the ring.");
    await user.release();
    await user.drag(dial.badge(90), dial.badge(140));
    expect(degreesOf((await user.scenario()).servers[0].pins[0])).toBe(140);

    await openOwn(user, 1, withControls("remove"));
    dial = await dialOf(user);
    await user.drag(dial.badge(90), dial.badge(140));
    expect(degreesOf((await user.scenario()).servers[0].pins[0])).toBe(90);
    await user.drag(dial.badge(90), dial.middle);
    await expectServers(user, ["west"]);
  });

  test("a server from the tray can be placed by typing, and the others cannot", async ({ page, user }) => {
    await openOwn(user, 1, withControls("server", "servers"));
    await selectServer(page, "east");
    await expect(details(page).getByRole("textbox")).toHaveCount(0);
    await expect(page.getByRole("button", { name: /^(Fail|Remove)/ })).toHaveCount(0);
    await page.getByTestId("tray-server").press("Enter");
    await selectServer(page, "cache-c");
    await enter(details(page).getByRole("textbox"), positionAt(200));
    expect(degreesOf((await user.scenario()).servers[2].pins[0])).toBe(200);
    await button(details(page), "Remove").click();
    await expectServers(user, ["east", "west"]);
  });

  test("each setting that is named works", async ({ page, user }) => {
    await openOwn(user, 1, withControls("servers", "weight", "vnodes", "keys", "hash", "label", "replicas", "scheme"));
    await selectServer(page, "east");
    const typed = { Weight: "2", "Virtual nodes": "3", Keys: "7", "Label hashed for virtual node {i}": "{name}/{i}", "Replicas (copies of each key)": "2" };
    for (const [name, text] of Object.entries(typed)) await enter(textbox(page, name), text);
    await page.getByRole("combobox", { name: "Hash function" }).selectOption("crc32");
    await page.getByRole("combobox", { name: "Scheme" }).selectOption({ index: 1 });
    expect(await user.scenario()).toMatchObject({
      scheme: "modulo", hash: "crc32", vnodes: 3, label: "{name}/{i}", replicas: 2, generatedKeys: { count: 7 }, servers: [{ weight: 2 }, {}],
    });
  });
});

test.describe("the student's own work", () => {
  test("keeps its scenario, undo history, baseline and storage", async ({ page, user }) => {
    await user.open();
    await user.load(named("mine"));
    await chooseFromMenu(page, "Plan a change");
    await expect(tab(page, "Plan")).toBeVisible();
    await user.load(named("mine", "too"));
    await expect.poll(async () => JSON.stringify(await stored(page))).toContain("too");
    const before = await stored(page);

    await openFile(page, "lesson.json", fixture("lesson.json"));
    await dots(page).nth(2).click();
    await expect(tab(page, "Plan")).toHaveCount(0);
    await page.getByTestId("tray-server").click();
    await expectServers(user, ["east", "west", "cache-c"]);
    await tab(page, "Sandbox").click();
    await expectServers(user, ["mine", "too"]);
    expect(await stored(page)).toEqual(before);
    await expect(tab(page, "Plan")).toBeVisible();
    await button(page, "Undo").click();
    await expectServers(user, ["mine"]);
  });

  test("is there after a reload within a lesson", async ({ page, user }) => {
    await user.open();
    await user.load(named("mine"));
    await openOwn(user, 2);
    await button(page, "Fail west").click();
    await user.reload();
    await expect(stepText(page)).toHaveText("east holds 1 of 4 keys.");
    await button(page, "Leave the lesson").click();
    await expectServers(user, ["mine"]);
  });

  test("is one undo away from a scenario that is opened within a lesson", async ({ page, user }) => {
    await user.open();
    await user.load(named("mine"));
    await openOwn(user, 2);
    await openFile(page, "broken.json", '{"version": 1, "servers": 3}');
    await expect(notice(page)).toContainText("Expected a list");
    await expectStep(page, 2);
    const ways = [() => openFile(page, "other.json", JSON.stringify(named("other"))), () => user.open(fragmentOf(named("other")))];
    for (const open of ways) {
      await open();
      await expectServers(user, ["other"]);
      await expect(page).toHaveURL(user.siteUrl);
      await button(page, "Undo").click();
      await expectServers(user, ["mine"]);
      await openOwn(user, 1);
    }
  });
});

test.describe("addresses", () => {
  test("back and forward move between the list and the steps", async ({ page, user }) => {
    const { title, steps } = builtIn("ring");
    await user.open();
    await tab(page, "Lessons").click();
    await page.locator('a[href*="lesson=ring"]').click();
    await expect(panel(page).getByRole("heading", { level: 2 })).toContainText(title.en);
    await next(page);
    await expect(page).toHaveURL(`${user.siteUrl}?lesson=ring#step=2`);
    await page.goBack();
    await expect(stepTitle(page)).toHaveText(steps[0].title.en);
    await page.goBack();
    await expect(page.locator(".course-list")).toBeVisible();
    await expectServers(user, ["cache-a", "cache-b", "cache-c", "cache-d"]);
    await page.goForward();
    await expectStep(page, 1);
    await page.goForward();
    await expect(stepTitle(page)).toHaveText(steps[1].title.en);
  });

  test("a step's link leaves out the language, and a file's holds the lesson", async ({ page, user, context, newTab }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    const copied = async () => {
      await button(page, "Copy a link to this step").click();
      await expect(notice(page)).toContainText("Link copied");
      return page.evaluate(() => navigator.clipboard.readText());
    };
    await openStep(user, "joins", 2);
    expect(await copied()).toBe(`${user.siteUrl}?lesson=joins#step=2`);
    await openFile(page, "lesson.json", fixture("lesson.json"));
    await expect(stepTitle(page)).toHaveText("Two servers");
    await next(page);
    const [link, student] = [await copied(), await newTab()];
    await student.open(link);
    await expect(stepTitle(student.page)).toHaveText("A failure");
  });

  test("a version 1 link opens", async ({ page, user }) => {
    await user.open(fixture("lesson-link.txt").trim());
    await expect(stepText(page)).toHaveText("east holds 1 of 4 keys.");
  });

  test("an unknown lesson gives the list, and a step out of range the nearest", async ({ page, user }) => {
    await user.open("?lesson=wheel#step=2");
    await expect(notice(page)).toHaveText("There is no lesson called “wheel”.");
    await expect(page.locator(".course-list")).toBeVisible();
    await expect(page).toHaveURL(`${user.siteUrl}#view=lessons`);
    for (const [asked, step] of [[9, 3], [0, 1], ["two", 1]]) {
      await user.open(lessonFragment(eastAndWest, asked));
      await expect(notice(page)).toHaveText(`This lesson has no step “${asked}”, so here is step ${step} of 3.`);
      await expectStep(page, step);
    }
  });

  test("a bad lesson is refused with its place, from a link or a file", async ({ page, user }) => {
    const bad = fixture("lesson.json").replace('"added"', '"joined"');
    await user.open(lessonFragment(JSON.parse(bad)));
    await expect(notice(page)).toContainText("steps[2].goal.conditions[0].figure: “joined” is not one of");
    await user.open(lessonFragment(eastAndWest).slice(0, -8));
    await expect(notice(page)).toContainText("This link is cut off or damaged.");
    await openFile(page, "new.json", fixture("lesson.json").replace('"version": 1', '"version": 2'));
    await expect(notice(page)).toContainText("Could not open “new.json”. This was saved by a newer Ringside");
    await expect(panel(page)).toHaveCount(0);
  });
});

test.describe("the list", () => {
  test("continues from stored progress, and adds to it", async ({ page, user }) => {
    await user.open("#view=lessons");
    await expect(page.locator(".course-list a")).toHaveCount(course.length);
    await expect(button(page, "Start the first lesson")).toBeVisible();
    await page.evaluate((progress) => localStorage.setItem("ringside:lessons", progress), fixture("progress.json"));
    await user.reload();
    await button(page, "Continue with lesson 4").click();
    await expectStep(page, 3);
    await expect(dots(page).nth(1)).toHaveAccessibleName("Step 2, done");
    await dots(page).last().click();
    await next(page);
    await expect(page).toHaveURL(/lesson=joins#step=1$/);
    await button(page, "Leave the lesson").click();
    await user.reload();
    await expect(button(page, "Continue with lesson 5")).toBeVisible();
  });

  test("does not overwrite progress that it cannot read", async ({ page, user }) => {
    const newer = '{"version": 2}';
    await page.addInitScript((newer) => localStorage.setItem("ringside:lessons", newer), newer);
    await openStep(user, "modulo", 2);
    await button(page, "Leave the lesson").click();
    await expect(button(page, "Continue with lesson 2")).toBeVisible();
    expect(await page.evaluate(() => localStorage.getItem("ringside:lessons"))).toBe(newer);
  });

  test.describe("on a phone", () => {
    test.use(phone);

    test("leaves room for all six tabs in one row", async ({ page, user }) => {
      await user.open();
      await chooseFromMenu(page, "Plan a change");
      await expect(page.getByRole("navigation").getByRole("button")).toHaveCount(6);
      const [first, last] = [await tab(page, "Sandbox").boundingBox(), await tab(page, "Plan").boundingBox()];
      expect(last.y).toBe(first.y);
      expect(last.x + last.width).toBeLessThanOrEqual(390);
    });
  });
});

test("the next step starts with an empty lookup field", async ({ page, user }) => {
  await openStep(user, "ring");
  await lookUp(page, "user:31");
  await next(page);
  await expectStep(page, 2);
  await expect(page.getByTestId("lookup-input")).toHaveValue("");
});

test("unequal weights show in the list, and the busiest server is then set against its fair share", async ({ page, user }) => {
  await openStep(user, "weights", 4);
  await expect(page.locator(".figures dt")).toHaveText(["Spread", "Busiest ÷ mean"]);
  await expect(page.locator(".servers .weight")).toHaveCount(0);
  await selectServer(page, "C");
  await enter(textbox(page, "Weight"), "0.25");
  await expect(page.locator(".servers .weight")).toHaveText(["×1", "×1", "×0.25", "×1", "×1"]);
  await expect(page.locator(".figures dt")).toHaveText(["Spread", "Busiest ÷ fair share"]);
});

test.describe("in one column", () => {
  test.use(phone);

  test("a goal leads to its controls, which lie below the picture", async ({ page, user }) => {
    await openStep(user, "weights", 4);
    const row = page.locator('[data-server="E"]');
    await expect(row).not.toBeInViewport();
    await button(page, "To the controls").click();
    await expect(row).toBeInViewport({ ratio: 1 });
  });
});
