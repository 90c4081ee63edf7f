import { readFileSync } from "node:fs";
import { button, chooseFromMenu, downloaded, enter, notice, openFile, textbox, unfold } from "./support/controls.js";
import { byHand, dialOf, keyCounts, openOn } from "./support/dial.js";
import { expect, phone, test } from "./support/fixtures.js";
import * as student from "./support/lessons.js";
import { Mouse } from "./support/pointers.js";
import { User } from "./support/user.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {(page: Page) => import("@playwright/test").Locator} */
const editor = (page) => page.getByRole("region", { name: "Lesson editor" });
/** @type {(page: Page) => import("@playwright/test").Locator} */
const steps = (page) => editor(page).getByRole("list", { name: "Steps" }).getByRole("button");
/** @type {(page: Page, label: string) => Promise<void>} */
const pickFigure = (page, label) => page.getByRole("dialog").getByText(label, { exact: true }).click();
/** @type {(page: Page) => Promise<any>} */
const saved = async (page) => JSON.parse(await downloaded(page, () => button(page, "Save file").click()));

/** @type {(user: User) => Promise<void>} */
async function begin(user) {
  await openOn(user, byHand);
  await button(user.page, "Lessons").click();
  await button(user.page, "Make your own lesson").click();
  await expect(textbox(user.page, "Title")).toBeFocused();
}

/** Each step after the first has one more server. @type {(user: User, ...captions: string[]) => Promise<void>} */
async function captureSteps(user, first, ...later) {
  const { page } = user;
  await begin(user);
  await textbox(page, "Title").fill("Arcs");
  await textbox(page, "Caption").fill(first);
  await button(page, "Capture this scene").click();
  for (const caption of later) {
    await page.getByTestId("tray-server").click();
    await button(page, "Capture this scene as a new step").click();
    await expect(textbox(page, "Caption")).toHaveValue("");
    await textbox(page, "Caption").fill(caption);
  }
}

/** A prediction, and then a challenge that is met by moving A from 60° to 90°. @type {(user: User) => Promise<void>} */
async function makeLesson(user) {
  const { page } = user;
  await captureSteps(user, "The busiest holds  keys.");
  await expect(textbox(page, "Caption")).toBeFocused();
  for (const key of ["End", ...Array(" keys.".length).fill("ArrowLeft")]) await page.keyboard.press(key);
  await button(page, "Insert a live number: Caption").click();
  await pickFigure(page, "Most keys on one server");
  await expect(editor(page)).toContainText("The busiest holds 5 keys.");
  await button(page, "Ask for a prediction").click();
  await textbox(page, "Question").fill("Who is busiest?");
  await textbox(page, "Choice 1").fill("A");
  await textbox(page, "Choice 2").fill("B");
  await button(page, "Choice 2 is right").click();
  await button(page, "Chinese").click();
  await textbox(page, "Question").fill("谁最忙？");
  await button(page, "English").click();

  await button(page, "Capture this scene as a new step").click();
  await button(page, "Add a goal").click();
  await pickFigure(page, "Largest share");
  await textbox(page, "What students must do").fill("Nobody may hold over 45 %.");
  await expect(editor(page)).toContainText("already met");
  await enter(textbox(page, "Value"), "45 %");
  await expect(page.getByRole("group", { name: "Largest share" })).toContainText("Now 50.0 %: not met");
  await textbox(page, "Hint").fill("Move A clockwise.");
  await button(page, "Explain a likely mistake").click();
  await textbox(page, "Explanation").fill("You have moved nothing.");
  await button(page.getByRole("group", { name: "Mistake 1" }), "Add a condition").click();
  await pickFigure(page, "The starting servers are as they were");
  await textbox(page, "What students read afterwards").fill("That is fairer.");
  await unfold(page, "Controls that students see");
  await page.getByRole("checkbox", { name: "Add servers" }).uncheck();
}

/** @type {(user: User) => Promise<void>} */
async function takeLesson(user) {
  const { page } = user;
  await expect(student.stepText(page)).toHaveText("The busiest holds 5 keys.");
  await student.choose(page, 1);
  await expect(student.verdict(page, true)).toBeVisible();
  await student.next(page);
  await expect(page.getByTestId("tray-server")).toBeHidden();
  await student.check(page);
  await expect(student.refusal(page)).toContainText(/You have moved nothing.*Largest share: 50.0\s%.*45.0\s%/);
  await expect(await student.showHint(page)).toHaveText("Move A clockwise.");
  const dial = await dialOf(user);
  await user.drag(dial.badge(60), dial.badge(90));
  await student.check(page);
  await expect(student.outcome(page)).toContainText("That is fairer.");
}

test("at first there is only a title, a caption and the button that captures", async ({ page, user }) => {
  await begin(user);
  await expect(editor(page).getByRole("textbox")).toHaveCount(2);
  await expect(editor(page).getByRole("button")).toHaveText(["", "Capture this scene"]);
});

test("a student elsewhere fails and passes the lesson, from its link and from its file", async ({ page, user, browser, context, site }) => {
  test.slow();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await makeLesson(user);
  await button(page, "Copy link").click();
  await expect(notice(page)).toContainText("Link copied");
  const [link, file] = [await page.evaluate(() => navigator.clipboard.readText()), await saved(page)];
  expect(file.steps[0].question.text).toEqual({ en: "Who is busiest?", zh: "谁最忙？" });
  expect(file.steps[1].goal.conditions).toEqual([{ figure: "largestShare", atMost: 0.45 }]);

  for (const address of [link, ""]) {
    const elsewhere = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en" });
    const other = new User(elsewhere, site.url, new Mouse(elsewhere));
    await other.open(address);
    if (!address) await openFile(elsewhere, "arcs.json", JSON.stringify(file));
    await takeLesson(other);
    await elsewhere.close();
  }
});

test("a preview comes back to the editor, and a reload loses nothing", async ({ page, user }) => {
  test.slow();
  await makeLesson(user);
  const file = await saved(page);
  await steps(page).first().click();
  await button(page, "Preview").click();
  await takeLesson(user);
  await button(page, "Back to the editor").click();
  await expect(steps(page)).toHaveCount(2);
  expect(await keyCounts(user)).toEqual([3, 5, 2]);
  await user.reload();
  expect(await saved(page)).toEqual(file);
  await expect(button(page, "Recapture"), "the sandbox shows the step's scene").toBeHidden();
});

test("words typed before the first capture survive a reload", async ({ page, user }) => {
  await begin(user);
  await textbox(page, "Title").fill("Arcs");
  await user.nextFrame();
  await user.reload();
  await expect(textbox(page, "Title")).toHaveValue("Arcs");
  await expect(button(page, "Capture this scene")).toBeVisible();
});

test("steps keep their scenes as they are moved, recaptured and deleted, and undo brings them back", async ({ page, user }) => {
  const outline = async () => (await saved(page)).steps.map((/** @type {any} */ step) => [step.text, step.scenario.servers.length].join());
  await captureSteps(user, "one", "two", "three");
  await button(page, "Move this step up").click();
  expect(await outline()).toEqual(["one,3", "three,5", "two,4"]);
  await steps(page).first().click();
  await expect.poll(() => keyCounts(user)).toEqual([3, 5, 2]);
  await page.getByTestId("tray-server").click();
  await button(page, "Recapture").click();
  expect(await outline()).toEqual(["one,4", "three,5", "two,4"]);
  await button(page, "Delete this step").click();
  expect(await outline()).toEqual(["three,5", "two,4"]);
  await button(page, "Undo in the lesson").click();
  await button(page, "Undo in the lesson").click();
  expect(await outline()).toEqual(["one,3", "three,5", "two,4"]);
});

test("a scene that no step holds is shelved when a step takes the sandbox", async ({ page, user }) => {
  await captureSteps(user, "one");
  await page.getByTestId("tray-server").click();
  await steps(page).first().click();
  await expect.poll(() => keyCounts(user)).toEqual([3, 5, 2]);
  await chooseFromMenu(page, "Earlier work…");
  await expect(page.getByRole("dialog")).toContainText("4 servers · 10 keys");
});

test("a slip in a text is shown at its step, is not handed out, and survives a reload", async ({ page, user }) => {
  await captureSteps(user, "{keys} and {kyes} <b>", "two");
  await expect(editor(page).getByRole("status")).toContainText(/Step 1, Caption: “kyes” in braces names no number of the scene/);
  await button(page, "Preview").click();
  await expect(notice(page)).toContainText("Step 1, Caption");
  await expect(textbox(page, "Caption")).toHaveAttribute("aria-invalid", "true");
  await user.reload();
  await expect(steps(page)).toHaveCount(2);
  await expect(editor(page)).toContainText("10 and {kyes} <b>");
});

test("a bound that is no number, or crosses the other, is refused where it was typed", async ({ page, user }) => {
  await captureSteps(user, "one");
  await button(page, "Add a goal").click();
  await pickFigure(page, "Keys");
  await page.getByRole("combobox", { name: "Must be" }).selectOption("between");
  for (const [typed, refusal] of [["many", /Type a number/], ["1e99", /Type a number/], ["50", /cannot be above/]]) {
    await enter(textbox(page, "Lowest value"), String(typed));
    await expect(editor(page).getByRole("alert")).toHaveText(refusal);
    await expect(textbox(page, "Lowest value")).toHaveValue(String(typed));
  }
  expect((await saved(page)).steps[0].goal.conditions).toEqual([{ figure: "keys", atLeast: 11, atMost: 12 }]);
});

test("a copy of a built-in lesson keeps its words, and leaves an earlier draft alone", async ({ page, user }) => {
  const original = JSON.parse(readFileSync(new URL("../../lessons/joins.json", import.meta.url), "utf8"));
  await captureSteps(user, "one");
  await button(page, "Close the editor").click();
  await unfold(page, "Start from a copy of a lesson");
  await button(page, original.title.en).click();
  const copy = await saved(page);
  const words = (/** @type {any} */ { text, question, goal, outcome, links }) => ({ text, question, goal, outcome, links });
  expect(copy.steps.map(words)).toEqual(original.steps.map(words));
  expect(copy.id).toBeUndefined();
  await expect(button(page, "Recapture"), "the sandbox shows the step's scene").toBeHidden();
  await button(page, "Close the editor").click();
  await button(page.getByRole("listitem").filter({ hasText: /^Arcs/ }), "Edit").click();
  await expect(textbox(page, "Caption")).toHaveValue("one");
});

test("a file opens in the editor, and a faulty one is refused with its place", async ({ page, user }) => {
  const edit = async (/** @type {object} */ step) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Edit a lesson file…").click()]);
    const lesson = { version: 1, title: "Mine", steps: [{ scenario: byHand, ...step }] };
    await chooser.setFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(lesson)) });
  };
  await user.open("#view=lessons");
  await edit({ controls: ["teleport"] });
  await expect(notice(page)).toContainText(/mine.json.*steps\[0\].controls\[0\]/);
  await edit({ text: "Hello" });
  await expect(textbox(page, "Caption")).toHaveValue("Hello");
  await expect.poll(() => keyCounts(user)).toEqual([3, 5, 2]);
});

test("two tabs that change one draft keep both versions", async ({ page, user, newTab }) => {
  await captureSteps(user, "one");
  const other = await newTab();
  await other.open("#view=lessons");
  await button(other.page, "Edit").click();
  await textbox(other.page, "Title").fill("Theirs");
  await other.nextFrame();
  await textbox(page, "Title").fill("Ours");
  await button(page, "Close the editor").click();
  await expect(page.locator(".own-lessons .shelf p")).toHaveCount(2);
  await expect(page.locator(".own-lessons .shelf")).toContainText("Theirs");
});

test("where storage is full the editor says so, and does not close on the draft unasked", async ({ page, user }) => {
  await captureSteps(user, "one");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await textbox(page, "Caption").fill("precious");
  await button(page, "Close the editor").click();
  await expect(editor(page)).toContainText("not stored in this browser");
  expect((await saved(page)).steps[0].text).toBe("precious");
});

test.describe("on a phone", () => {
  test.use(phone);

  test("the editor fits the screen", async ({ page, user }) => {
    await captureSteps(user, "one", "two");
    await button(page, "Ask for a prediction").click();
    await expect(textbox(page, "Question")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
  });
});
