// Every view and dialog, and how to get there. A new one listed here is held to all of accessibility.spec.js.

import { expect } from "@playwright/test";
import { button, chooseFromMenu, enter, fixture, selectServer, textbox, unfold } from "./controls.js";
import { byHand, openOn } from "./dial.js";
import { check, choose, lessonFragment, openStep, outcome, refusal, showHint } from "./lessons.js";
import { lookUp, scrub } from "./panels.js";

/** @typedef {(user: import("./user.js").User) => Promise<void>} Visit */

const CROWD = {
  version: 1,
  servers: Array.from({ length: 14 }, (_, index) => ({ name: `cache-${index}.example.internal`, down: index === 1 })),
  generatedKeys: { pattern: "user:{i}", count: 300 },
};

const HOMEWORK = JSON.parse(fixture("homework.json"));

const SHORT_LESSON = {
  version: 1,
  id: "short",
  title: "A short lesson",
  steps: [{
    title: "One step",
    text: "There are **{servers}** servers and `{keys}` keys.",
    scenario: byHand,
    controls: ["lookup", "chart"],
    question: { text: "Which?", choices: [{ text: "Right", correct: true }, { text: "Wrong", explanation: "It says so." }] },
    outcome: "That is all.",
    links: [{ text: "See the traffic", options: "view=traffic" }],
  }],
};

/** @type {(fragment: string, ready: string) => Visit} */
const view = (fragment, ready) => async (user) => {
  await user.open(fragment);
  await expect(user.page.locator(ready).first()).toBeVisible({ timeout: 120_000 });
  await expect(user.page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 120_000 });
  await unfoldAll(user);
};

/** @type {(entry: string, ready?: string) => Visit} */
const dialog = (entry, ready = "h2") => async (user) => {
  await user.open();
  await chooseFromMenu(user.page, entry);
  await expect(user.page.getByRole("dialog").locator(ready).first()).toBeVisible();
};

/** @type {(text: string, outcome: string) => Visit} */
const importing = (text, outcome) => async (user) => {
  await dialog("Import servers or keys…", "textarea")(user);
  await textbox(user.page, "Text to import").fill(text);
  await expect(user.page.locator(`[aria-busy=false] ${outcome}`)).toBeVisible();
};

/** @type {Visit} */
const unfoldAll = ({ page }) => page.locator("details").evaluateAll((all) => all.forEach((one) => one.setAttribute("open", "")));

/** @type {Visit} */
async function planAJoin(user) {
  await openOn(user, CROWD);
  await chooseFromMenu(user.page, "Plan a change");
  await expect(user.page.locator("#plan-total")).toContainText("baseline");
  await user.load({ ...CROWD, vnodes: 4, servers: [...CROWD.servers, { name: "newcomer" }] });
}

/** @type {Visit} */
async function beginALesson(user) {
  await user.open("#view=lessons");
  await button(user.page, "Make your own lesson").click();
  await textbox(user.page, "Title").fill("Arcs");
}

/** @type {Visit} */
async function captureAStep(user) {
  await beginALesson(user);
  await button(user.page, "Capture this scene").click();
}

/** @type {Record<string, Visit>} */
export const SCREENS = {
  "the first screen": (user) => user.open(),
  "a server's details, every setting and a refusal": async (user) => {
    await openOn(user, CROWD);
    await selectServer(user.page, "cache-0.example.internal");
    await unfoldAll(user);
    await enter(textbox(user.page, "Weight"), "heavy");
    await expect(user.page.locator(".refusal")).toBeVisible();
  },
  "a practice question": view("#view=practice&question=join-4", ".prompt"),
  "a marked answer with its solution": async (user) => {
    await view("#view=practice&question=fingers-1", ".prompt")(user);
    await enter(textbox(user.page, "Your answer"), "A A A A A");
    await button(user.page, "Skip to the end").click();
  },
  "setting homework": view("#view=practice&practice=set", "fieldset"),
  "a student's homework": async (user) => {
    await view(`#view=practice&practice=work&homework=${HOMEWORK.assignment}`, "form")(user);
    await enter(textbox(user.page, "Your student id"), "s1");
    await expect(user.page.locator(".prompt")).toBeVisible();
  },
  "a gradebook": async (user) => {
    await view("#view=practice&practice=mark", "textarea")(user);
    await textbox(user.page, "Hand-ins").fill(`${HOMEWORK.handIn}\n${HOMEWORK.handIn.slice(0, 30)}`);
    await expect(user.page.locator("table.gradebook")).toBeVisible();
  },
  worksheets: view(`#view=practice&practice=print&homework=${HOMEWORK.assignment}`, ".paper"),
  "a checked program": async (user) => {
    await view("#view=practice&practice=check", "textarea")(user);
    await textbox(user.page, "Your program’s output").fill("user:1 cache-a\nuser:1 cache-b\nwhat is this?");
    await button(user.page, "Skip to the end").click();
  },
  "a lookup on a zoomed ring": async (user) => {
    await openOn(user, byHand);
    await user.page.keyboard.press("+");
    await lookUp(user.page, "at10");
    await scrub(user, 1);
  },
  "under the hood, during a binary search": async (user) => {
    await user.open("#panel=hood");
    await button(user.page, "Run a binary search").click();
    await scrub(user, 0.45);
    await button(user.page, "Copy as a program").click();
    await expect(user.page.locator(".obstacle p")).toBeVisible();
  },
  "a real system": async (user) => {
    await openOn(user, JSON.parse(fixture("cassandra.json")));
    await user.page.locator(".servers .grow").first().click();
    await unfold(user.page, "More settings");
  },
  "a scheme without a ring, and a notice": async (user) => {
    await openOn(user, { ...CROWD, scheme: "modulo" });
    await user.page.evaluate(() => void (location.hash = "s=broken"));
    await expect(user.page.locator(".notice.error")).toBeVisible();
  },
  "work that is not saved": async (user) => {
    await user.open();
    await user.page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("", "QuotaExceededError");
      };
    });
    await button(user.page, "Fail cache-a").click();
    await expect(user.page.locator(".save-status.failed")).toBeVisible();
  },
  "the menu": async (user) => {
    await user.open();
    await button(user.page, "More").click();
  },
  Compare: async (user) => {
    await view("#view=compare&change=fail", "table")(user);
    await scrub(user, 1);
  },
  "a scan in Compare": async (user) => {
    await view("#view=compare&workload=scan", ".tally")(user);
    await scrub(user, 1);
  },
  "a selected range": async (user) => {
    await openOn(user, { version: 1, scheme: "range", servers: [{ name: "a" }, { name: "b" }], generatedKeys: { count: 20 } });
    await user.page.locator(".servers").getByTitle("b", { exact: true }).click();
  },
  Traffic: view("#view=traffic", ".flow"),
  Quorums: async (user) => {
    await view("#view=quorums&quorum-sloppy=1&quorum-story=fail-3.write.fail-1.fail-2.read", "#quorum")(user);
    await scrub(user, 1);
  },
  ...Object.fromEntries(
    ["spread", "needed", "growth", "hashes", "heirs", "hops", "losses"].map((id) => [`the experiment “${id}”`, view(`#view=experiments&experiment=${id}`, ".sheet")]),
  ),
  "failing several servers": async (user) => {
    await openOn(user, { ...CROWD, replicas: 2 });
    await unfold(user.page, "Fail several at once");
    await user.page.locator(".failures").getByRole("checkbox").first().check();
    await expect(user.page.locator(".forecast .headline")).toBeVisible();
  },
  "a plan in the sandbox": planAJoin,
  Plan: async (user) => {
    await planAJoin(user);
    await button(user.page, "Plan").click();
    await expect(user.page.locator("[aria-busy=false] .matrix")).toBeVisible();
    await unfoldAll(user);
  },
  "the list of lessons": view("#view=lessons", ".course-list"),
  "a lesson's question": (user) => openStep(user, "weights"),
  "a lesson's clients and caches": (user) => openStep(user, "modulo"),
  "a lesson's number line": (user) => openStep(user, "circle"),
  "a lesson on a hot key": (user) => openStep(user, "hot-keys"),
  "a lesson on quorums": (user) => openStep(user, "quorums"),
  "a lesson's outcome, with a link": async (user) => {
    await user.open(lessonFragment(SHORT_LESSON));
    await choose(user.page, "Wrong");
    await expect(outcome(user.page)).toBeVisible();
  },
  "a view opened from a lesson": async (user) => {
    await user.open(lessonFragment(SHORT_LESSON));
    await choose(user.page, "Right");
    await button(user.page, "See the traffic").click();
    await expect(user.page.locator("[aria-busy=false] .flow").first()).toBeVisible({ timeout: 120_000 });
  },
  "a challenge, with its hint and a wrong answer": async (user) => {
    await openStep(user, "weights", 4);
    await showHint(user.page);
    await check(user.page);
    await expect(refusal(user.page)).toBeVisible();
  },
  "a new lesson in the editor": beginALesson,
  "the editor's choice of figures": async (user) => {
    await captureAStep(user);
    await button(user.page, "Add a goal").click();
    await expect(user.page.getByRole("dialog")).toBeVisible();
  },
  "a step in the editor, with a question and a goal": async (user) => {
    await captureAStep(user);
    await button(user.page, "Ask for a prediction").click();
    await button(user.page, "Add a goal").click();
    await user.page.getByRole("dialog").getByText("Largest share", { exact: true }).click();
    await button(user.page, "Explain a likely mistake").click();
    await unfoldAll(user);
  },
  "the shortcuts": dialog("Keyboard shortcuts"),
  "an exercise with a refusal": async (user) => {
    await dialog("Type an exercise…", "textarea")(user);
    await textbox(user.page, "Servers").fill("100, 1500");
    await expect(user.page.locator(".refusal")).toBeVisible();
  },
  "the key table after a failure": async (user) => {
    await user.open("#panel=keys");
    await user.load({ ...CROWD, ringSize: 1000, keys: [{ name: "pear", hash: "7720" }] });
    await button(user.page, "Fail cache-0.example.internal").click();
    await expect(button(user.page, "Only moved")).toBeVisible();
  },
  "the CSV files": dialog("Export as CSV…"),
  "the pictures to save": dialog("Save a picture…"),
  "the snippet to embed": dialog("Embed…", "textarea"),
  "an embedded sandbox": (user) => user.open("?embed=1"),
  "an embedded comparison": view("?embed=1#view=compare", ".verdict"),
  "an embedded lesson": view("?embed=1&lesson=weights#step=4", ".goal"),
  "earlier work": async (user) => {
    await openOn(user, byHand);
    await chooseFromMenu(user.page, "Start over");
    await chooseFromMenu(user.page, "Earlier work…");
    await expect(button(user.page, "Download")).toBeVisible();
  },
  "a link to copy by hand": async (user) => {
    await user.page.addInitScript(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
    await user.open();
    await button(user.page, "Share").click();
    await expect(user.page.getByRole("dialog")).toBeVisible();
  },
  examples: dialog("Examples…", "canvas[data-drawn]"),
  "an open example": view("#example=four-servers", ".to-try"),
  "an empty import": dialog("Import servers or keys…", ".kinds"),
  "an import's preview": importing("upstream a { hash $uri consistent; server 10.0.2.1:80; server 10.0.2.2:80 max_fails=3; }", "table"),
  "a refused import": importing("name,weight\na,1\nb,heavy", ".refused"),
  presenting: async (user) => {
    // A window in full screen cannot be resized.
    await user.page.addInitScript(() => void Reflect.deleteProperty(Element.prototype, "requestFullscreen"));
    await user.open();
    await user.page.keyboard.press("F5");
  },
};
