// A short run by default, and the long one under scripts/random-actions. RINGSIDE_SEED=N starts the seeds at N.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { button, chooseFromMenu } from "./support/controls.js";
import { expect, phone, test } from "./support/fixtures.js";
import { SCENES } from "./support/random/material.js";
import { Monkey } from "./support/random/monkey.js";
import { checkout } from "./support/server.js";

const FIRST_SEED = Number(process.env.RINGSIDE_SEED ?? 1);
const IS_LONG_RUN = Boolean(process.env.RINGSIDE_LONG_RUN);
const PHONE = { ...phone, deviceScaleFactor: 1 };
const DEVICES = IS_LONG_RUN ? [{}, {}, {}, {}, PHONE] : [{}, PHONE];
const ACTIONS_PER_START = IS_LONG_RUN ? 100 : 15;
const MOST_KEYS = 5000;
const LESSONS = readdirSync(`${checkout}/lessons`).map((file) => file.replace(".json", ""));

/** What shows that a view has been drawn. */
const VIEWS = {
  sandbox: ".sandbox .servers",
  lessons: ".course-list",
  lesson: ".lesson-panel",
  editor: ".editor",
  compare: ".compare canvas",
  experiments: ".experiment .questions",
  traffic: ".traffic .stories",
  quorums: ".quorums .stories",
  plan: ".plan",
  practice: ".practice .prompt",
  homework: ".practice fieldset",
  embedded: "[data-embedded] canvas",
  dialog: "dialog[open]",
  Chinese: "html:lang(zh)",
  dark: "[data-theme=dark]",
};

const anyStep = (dice) => `&lesson=${dice.pick(LESSONS)}#step=${1 + dice.below(4)}`;
const at = (address) => ({ user, dice }) => user.open(`?lang=en${typeof address === "string" ? address : address(dice)}`);

/** A seed's actions come in stints, one from each of these, so that no view depends on luck. Storage carries over. */
const STARTS = [
  ["sandbox", at("")],
  ["compare", at("#view=compare")],
  ["experiments", at("#view=experiments")],
  ["traffic", at("#view=traffic")],
  ["quorums", at("#view=quorums")],
  ["plan", async ({ user, page }) => {
    await user.open("?lang=en");
    await chooseFromMenu(page, "Plan a change");
    await page.locator("nav").getByText("Plan").press("Enter");
  }],
  ["practice", at("#view=practice")],
  ["homework", at("#view=practice&practice=set")],
  ["lessons", at("#view=lessons")],
  ["lesson", at(anyStep)],
  ["editor", async ({ user, page }) => {
    await user.open("?lang=en#view=lessons");
    await button(page, "Make your own lesson").press("Enter");
  }],
  ["embedded", at((dice) => `&embed=1${dice.pick(["", "#view=compare", anyStep(dice)])}`)],
  ["Chinese", ({ user, dice }) => user.open(`?lang=zh${anyStep(dice)}`)],
  ["dialog", async ({ user, page }) => {
    await user.open("?lang=en");
    await chooseFromMenu(page, "Import servers or keys…");
  }],
  ["dark", async ({ user, page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await user.open("?lang=en");
    // A theme that an earlier stint chose would override the system's.
    await page.evaluate(() => localStorage.removeItem("ringside:theme"));
    await user.reload();
  }],
];

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const keyCount = ({ keys = [], generatedKeys: { count = 0, removed = [] } = {} }) =>
  keys.length + count - removed.filter((index) => index < count).length;

/** All from one moment. */
const observe = (page) =>
  page.evaluate(async (views) => {
    const [scenario, stats] = await Promise.all([window.ringside.scenario(), window.ringside.stats()]);
    // As text, which is much the quickest to send.
    return JSON.stringify({ scenario, stats, views: Object.keys(views).filter((view) => document.querySelector(views[view])) });
  }, VIEWS).then(JSON.parse);

/** Not `expect`, which would record thousands of steps. */
function assertCountsAddUp({ scenario, stats: { servers, moved } }) {
  assert.deepEqual(servers.map(({ name }) => name), scenario.servers.map(({ name }) => name));
  const [keys, share] = [sum(servers.map(({ keys }) => keys)), sum(servers.map(({ share }) => share))];
  assert(keys <= keyCount(scenario), `the servers hold ${keys} keys of ${keyCount(scenario)}`);
  assert(Math.max(share, moved.share) < 1 + 1e-9, `the shares come to ${share}, and ${moved.share} moved`);
  // Some real systems leave the keys of a server that is down without an owner.
  if (servers.length > 0 && !scenario.servers.some(({ down }) => down)) {
    assert.equal(keys, keyCount(scenario));
    // Some schemes estimate their shares from the keys.
    assert(share > 1 - 1e-9 || (keys === 0 && share === 0), `the shares come to ${share}`);
  }
}

DEVICES.forEach((device, nth) => {
  const seed = FIRST_SEED + nth;
  test.describe(device.hasTouch ? "on a phone" : "with a mouse", () => {
    test.use(device);

    test(`random actions from seed ${seed} reach every view and break nothing`, async ({ page, user, problems, hasTouch, viewport }) => {
      test.setTimeout(1_200_000);
      const monkey = new Monkey(user, seed, hasTouch);
      const reached = new Set();
      let last;
      try {
        for (const [view, start] of STARTS) {
          await page.goto("about:blank");
          await page.setViewportSize(viewport);
          await start(monkey);
          await expect(page.locator(VIEWS[view]).first()).toBeAttached({ timeout: 60_000 });
          reached.add(view);
          for (let action = 0; action < ACTIONS_PER_START; action++) {
            await monkey.act();
            last = await observe(page);
            assert.deepEqual(problems.unexpected(), []);
            assertCountsAddUp(last);
            last.views.forEach((view) => reached.add(view));
            if (keyCount(last.scenario) > MOST_KEYS) await user.load(monkey.dice.pick(SCENES));
          }
        }
      } catch (cause) {
        const [actions, scenario] = [monkey.record.slice(-25).join("\n"), JSON.stringify(last?.scenario)?.slice(0, 3000)];
        throw new Error(`Seed ${seed} failed at ${page.url().slice(0, 300)} after:\n${actions}\n\nThe last scenario seen: ${scenario}`, { cause });
      }
      expect(monkey.record).toHaveLength(ACTIONS_PER_START * STARTS.length);
      expect([...reached].sort()).toEqual(Object.keys(VIEWS).sort());
    });
  });
});
