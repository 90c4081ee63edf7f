// The built-in lessons, taken through the interface. tests/course/ has the acts.

import { course, perform, shown } from "./support/course.js";
import { expect, phone, test } from "./support/fixtures.js";
import {
  check,
  choose,
  expectStep,
  metGoal,
  next,
  openStep,
  outcome,
  panel,
  predict,
  refusal,
  showHint,
  startAgain,
  stepText,
  verdict,
} from "./support/lessons.js";
import { serverRow } from "./support/panels.js";

const PAGES = { compare: ".page.compare", experiments: ".page.experiment", traffic: ".page.traffic", quorums: ".page.quorums" };

test.use({ contextOptions: { reducedMotion: "reduce" } });

async function expectSolved(page, step, language) {
  if (step.goal) await expect(metGoal(page)).toBeVisible();
  if (!step.outcome) return;
  // The outcome waits for the animation, so the student skips to its end.
  const slider = page.locator("#scrub:enabled");
  await expect(async () => {
    if (await slider.isVisible()) await slider.press("End");
    await expect(outcome(page)).toBeVisible({ timeout: 500 });
  }).toPass();
  await expect(outcome(page)).toContainText(shown(step.outcome[language]));
}

for (const language of ["en", "zh"]) {
  for (const { id, steps, recap, answers, mistakes, predictions } of course) {
    const challenge = steps.at(-1);

    test(`a student completes “${id}” in ${language}`, async ({ page, user }) => {
      await openStep(user, id, 1, language);
      for (const [index, step] of steps.entries()) {
        await expectStep(page, index + 1);
        await expect(stepText(page)).toContainText(shown(step.text[language]));
        // Right in some steps and wrong in others.
        const choice = step.question?.choices?.[0];
        const answer = step.question?.answer;
        if (step.question) await expect(outcome(page)).toBeHidden();
        if (choice) await choose(page, 0);
        if (answer) await predict(page, answer, predictions[index]);
        if (step.goal) await expect(outcome(page)).toBeHidden();

        await perform(user, answers[index], language);
        if (step === challenge) await check(page);
        await expectSolved(page, step, language);
        if (choice) {
          await expect(verdict(page, Boolean(choice.correct))).toContainText(shown(choice.explanation[language]));
        }
        if (answer) await expect(verdict(page, true)).toBeVisible();
        if (step !== challenge) await next(page);
      }
      for (const line of recap) await expect(panel(page)).toContainText(shown(line[language]));
      await expect(panel(page).locator(".dots .done")).toHaveCount(steps.length);
    });

    test(`the challenge of “${id}” refuses and explains likely mistakes in ${language}`, async ({ page, user }) => {
      await openStep(user, id, steps.length, language);
      await expect(await showHint(page)).toContainText(shown(challenge.goal.hint[language]));
      // Which explanation is given does not depend on the language.
      for (const [index, acts] of [...mistakes.entries()].slice(language === "en" ? 0 : -1)) {
        await perform(user, acts, language);
        await check(page);
        await expect(refusal(page)).toContainText(shown(challenge.goal.mistakes[index].text[language]));
        await expect(outcome(page)).toBeHidden();
        await startAgain(page);
        await expect(refusal(page)).toBeHidden();
      }
    });
  }
}

test("every link opens the view that it names, and leads back to its step", async ({ page, user }) => {
  test.slow();
  for (const { id, steps } of course) {
    for (const [index, step] of steps.entries()) {
      for (const link of step.links ?? []) {
        await openStep(user, id, index + 1);
        await panel(page).getByRole("button", { name: link.text.en }).click();
        const view = new URLSearchParams(link.options).get("view");
        await expect(page.locator(PAGES[view])).toBeVisible();
        await page.locator("#way-back").click();
        await expectStep(page, index + 1);
      }
    }
  }
});

test("the chart of requests shows the hot key's server, and follows the replicas", async ({ page, user }) => {
  await openStep(user, "hot-keys", 4);
  const chart = page.getByRole("img", { name: "Each server’s part of the requests" });
  // Worked out with Python's hashlib.
  await expect(chart).toHaveAccessibleName(/C 57\.5\s%/);
  await perform(user, "replicas 3", "en");
  await expect(chart).toHaveAccessibleName(/ 27\.3\s%/);
});

// The new server's name hashes to 240°, and Shift with an arrow moves it ten degrees.
for (const [id, presses] of [["ring", 14], ["joins", 10]]) {
  test(`the server that “${id}” asks for can be placed by keyboard`, async ({ page, user }) => {
    const { steps } = course.find((lesson) => lesson.id === id);
    await openStep(user, id, steps.length);
    await page.getByTestId("tray-server").press("Enter");
    for (let press = 0; press < presses; press++) await serverRow(page, "E").press("Shift+ArrowRight");
    await panel(page).getByRole("button", { name: "Check" }).press("Enter");
    await expectSolved(page, steps.at(-1), "en");
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  for (const { id, steps, answers } of course) {
    test(`the challenge of “${id}” can be passed`, async ({ page, user }) => {
      await openStep(user, id, steps.length);
      await perform(user, answers.at(-1), "en");
      await check(page);
      await expectSolved(page, steps.at(-1), "en");
    });
  }
});
