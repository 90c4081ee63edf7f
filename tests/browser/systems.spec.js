// libmemcached, twemproxy, nginx and groupcache in the sandbox: examples, lookups and quirks.

import { button, enter, textbox, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { figure, lookUp, narration, scrub, stepTitles } from "./support/panels.js";

/** @typedef {import("./support/user.js").User} User */

const KEYS = Array.from({ length: 300 }, (_, index) => `user:${index}`);
/** @type {(user: User) => import("@playwright/test").Locator} */
const quirks = (user) => user.page.locator(".quirks li");
/** @type {(user: User) => Promise<string[]>} */
const owners = async (user) => (await user.locate(KEYS)).map(({ owners }) => owners[0]);

/** @type {(user: User, system: string) => Promise<void>} */
async function choose(user, system) {
  await user.open();
  await expect(quirks(user)).toHaveCount(0);
  await unfold(user.page, "More settings");
  const list = user.page.getByRole("combobox", { name: "Scheme" });
  await expect(list.locator('optgroup[label="Real systems"]')).toContainText(system);
  await list.selectOption(system);
  await expect.poll(async () => (await user.scenario()).scheme).toBe(system);
}

/** @type {(user: User) => Promise<void>} */
async function showExample(user) {
  await button(user.page, "Show an example").click();
  await expect.poll(async () => (await user.scenario()).generatedKeys.count).toBe(KEYS.length);
}

test("libmemcached's 25 servers get 156 points, and a failure moves keys among the rest", async ({ page, user }) => {
  await choose(user, "libmemcached");
  await showExample(user);
  await expect(quirks(user)).toHaveText([/25 servers gets 156 virtual nodes instead of 160/]);
  const before = await owners(user);
  await button(page, "Fail 10.0.1.1:11211").click();
  await expect(figure(page, "headline")).toContainText("failed");
  const moved = (await owners(user)).filter((owner, key) => owner !== before[key] && before[key] !== "10.0.1.1:11211");
  await expect(quirks(user)).toHaveText([new RegExp(`moved ${moved.length} keys? between servers`)]);
});

test("twemproxy hashes only the tag, clumps by default, and leaves a dead server its keys", async ({ page, user }) => {
  await choose(user, "twemproxy");
  await showExample(user);
  await expect(quirks(user)).toHaveText([/clump/]);
  await lookUp(page, "{user:42}:cart");
  await scrub(user, 0.02);
  await expect(narration(page, "sentence")).toContainText("fnv1a_64(“user:42”)");

  const tag = textbox(page, "Hash tag, such as {}");
  await enter(tag, "{");
  await expect(tag).toHaveAttribute("aria-invalid", "true");
  await enter(tag, "");
  await expect.poll(async () => (await user.scenario()).hashTag).toBeUndefined();

  await page.getByRole("combobox", { name: /^Hash/ }).selectOption("crc32");
  await expect(quirks(user)).toHaveText([/15 bits/]);
  const [busiest] = await owners(user);
  await button(page, `Fail ${busiest}`).click();
  await expect(quirks(user).last()).toContainText(`302 keys on ${busiest}`);
});

test("nginx passes over the points of a server that is down", async ({ page, user }) => {
  await choose(user, "nginx");
  await showExample(user);
  await expect(quirks(user)).toHaveText([/10\.0\.3\.3:80, with 160 virtual nodes/]);
  await button(page, "Restore 10.0.3.3:80").click();
  await expect(quirks(user)).toHaveCount(0);
  const key = KEYS[(await owners(user)).indexOf("10.0.3.3:80")];
  await button(page, "Undo").click();
  const [{ owners: heirs }] = await user.locate([key]);
  await lookUp(page, key);
  expect((await stepTitles(user)).slice(-2)).toEqual(["Skip the servers that are down", `${heirs[0]} owns it`]);
});

test("groupcache says when a count or a pin makes it differ from the real thing", async ({ page, user }) => {
  await choose(user, "groupcache");
  await expect(quirks(user)).toHaveText([/3 virtual nodes per server.* default is 50/]);
  await showExample(user);
  await expect(quirks(user)).toHaveCount(0);
  await user.drag(page.getByTestId("tray-key"), await user.screenPoint(2 ** 30));
  await expect(quirks(user)).toHaveText([/1 change made by hand/]);
});
