import { execFileSync } from "node:child_process";
import { button, notice, selectServer } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { narration, scrub } from "./support/panels.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {(page: Page) => import("@playwright/test").Locator} */
const rows = (page) => page.getByRole("list", { name: "The sorted table" }).getByRole("button");
/** @type {(page: Page) => import("@playwright/test").Locator} */
const litLines = (page) => page.locator(".listing [aria-current=step]");

test("the table shares its selection with the ring, and loses the rows of a server that leaves", async ({ page, user }) => {
  await user.open();
  await button(page, "Under the hood").click();
  await rows(page).filter({ hasText: "#1" }).first().hover();
  await expect(narration(page, "title")).toContainText("#1");
  await selectServer(page, "cache-b");
  await expect(rows(page).filter({ hasText: "cache-b#0" })).toHaveAttribute("aria-pressed", "true");
  const scenario = await user.scenario();
  await user.load({ ...scenario, servers: scenario.servers.toSpliced(1, 1) });
  await scrub(user, 0.5);
  await expect(litLines(page)).toContainText("point.server != server");
  await expect(rows(page).filter({ hasText: "removed" }).first()).toContainText("cache-b");
  await scrub(user, 1);
  await expect(rows(page)).toHaveCount(9);
});

test("the table and the code follow a search of 100,000 rows, both ways", async ({ page, user }) => {
  await user.open("#panel=hood");
  const servers = Array.from({ length: 100 }, (_, index) => ({ name: `s${index}` }));
  await user.load({ version: 1, vnodes: 1000, servers });
  await button(page, "Run a binary search").click();
  await scrub(user, 1);
  await expect(litLines(page)).toContainText("return");
  await expect(rows(page).filter({ hasText: "owner" })).toBeInViewport();
  // The first round comes after 4 s of about 30.
  await scrub(user, 0.155);
  await expect(litLines(page).first()).toContainText("low = 0, high = 100,000");
  const middle = rows(page).filter({ hasText: "middle" });
  await expect(middle).toContainText("50,000");
  await expect(middle).toBeInViewport();
  await button(page, "Java").click();
  await expect(litLines(page)).toContainText("ceilingEntry");
});

test("the copied program prints the page's owners, once the hash is one that Python has", async ({ page, user, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await user.open("#panel=hood");
  await button(page, "Copy as a program").click();
  await expect(page.locator(".obstacle")).toContainText("Python’s standard library has no xxh3");
  await button(page, "Switch the scene to md5").click();
  await expect(page.locator(".obstacle")).toHaveText("");
  await button(page, "Copy as a program").click();
  await expect(notice(page)).toContainText("ring.py");
  const input = await page.evaluate(() => navigator.clipboard.readText());
  const printed = execFileSync("python3", { input, encoding: "utf8" }).trim().split(/\r?\n/);
  const keys = Array.from({ length: 60 }, (_, index) => `user:${index}`);
  const located = await user.locate(keys);
  expect(printed).toEqual(located.map(({ owners }, index) => `${keys[index]}\t${owners[0]}`));
});
