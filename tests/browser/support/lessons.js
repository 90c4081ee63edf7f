// Taking a lesson, in either language.

import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";

/**
 * @typedef {import("@playwright/test").Page} Page
 * @typedef {import("@playwright/test").Locator} Locator
 * @typedef {import("./user.js").User} User
 */

/** @type {(page: Page) => Locator} */
export const panel = (page) => page.locator(".lesson-panel");
/** @type {(page: Page) => Locator} */
export const stepTitle = (page) => page.locator("#step-title");
/** @type {(page: Page) => Locator} */
export const stepText = (page) => page.locator(".telling > .prose");
/** @type {(page: Page) => Locator} */
export const choices = (page) => panel(page).locator(".choice");
/** With a question, it appears once that is answered. @type {(page: Page) => Locator} */
export const goal = (page) => panel(page).locator(".goal");
/** The goal, once it is met. @type {(page: Page) => Locator} */
export const metGoal = (page) => panel(page).locator(".goal.met");
/** @type {(page: Page) => Locator} */
export const outcome = (page) => panel(page).locator(".outcome");
/** The verdict on a prediction. @type {(page: Page, isRight: boolean) => Locator} */
export const verdict = (page, isRight) =>
  panel(page).locator(`:is(.question, .seeing) .reply:not(.outcome).${isRight ? "is-right" : "is-wrong"}`);
/** What Check says to a wrong answer. @type {(page: Page) => Locator} */
export const refusal = (page) => goal(page).locator(".reply.is-wrong");
/** @type {(page: Page) => Locator} */
export const dots = (page) => panel(page).locator(".dots button");

/** Steps are counted from 1. @type {(page: Page, step: number) => Promise<void>} */
export const expectStep = (page, step) => expect(dots(page).nth(step - 1)).toHaveAttribute("aria-current", "step");

/** @type {(user: User, id: string, step?: number, language?: string) => Promise<void>} */
export async function openStep(user, id, step = 1, language = "en") {
  await user.open(`?lang=${language}&lesson=${id}#step=${step}`);
  await expectStep(user.page, step);
}

/** A teacher's lesson, packed by Node. @type {(lesson: object, step?: number) => string} */
export const lessonFragment = (lesson, step = 1) =>
  `#step=${step}&l=${deflateSync(JSON.stringify(lesson)).toString("base64url")}`;

/** By its place from 0, or by its text. @type {(page: Page, choice: number | string) => Promise<void>} */
export const choose = (page, choice) =>
  (typeof choice === "number" ? choices(page).nth(choice) : choices(page).filter({ hasText: choice })).click();

/** @type {(page: Page) => Promise<void>} */
export const check = (page) => goal(page).getByRole("button", { name: /^(Check|检查)$/ }).click();

/** Gives the hint that it shows. @type {(page: Page) => Promise<Locator>} */
export async function showHint(page) {
  await goal(page).getByRole("button", { name: /^(Hint|提示)$/ }).click();
  return goal(page).locator(".hint");
}

/** @type {(page: Page) => Promise<void>} */
export const startAgain = (page) =>
  panel(page).getByRole("button", { name: /^(Start this step again|重新开始这一步)$/ }).click();

/** To the next step, the next lesson, or after the last, the list. @type {(page: Page) => Promise<void>} */
export async function next(page) {
  const address = page.url();
  await panel(page).locator(".next").click();
  await expect(page).not.toHaveURL(address);
}

/**
 * Types a number, or points at servers, whose names are parted by commas.
 * @type {(page: Page, answer: {figure: string}, given: string) => Promise<void>}
 */
export async function predict(page, { figure }, given) {
  if (!/^owners?:/.test(figure)) {
    await panel(page).locator(".typing input").fill(given);
    return panel(page).locator(".typing button").click();
  }
  const buttons = panel(page).locator(".pointing");
  for (const name of given.split(",")) await buttons.getByRole("button", { name: name.trim(), exact: true }).click();
  if (figure.startsWith("owners:")) await buttons.locator(".leading").click();
}
