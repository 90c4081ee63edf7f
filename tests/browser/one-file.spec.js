// dist/ringside.html, which must work from a disk with no network.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as bare } from "@playwright/test";
import { button, chooseFromMenu, named } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { Mouse } from "./support/pointers.js";
import { builtFiles } from "./support/server.js";
import { User } from "./support/user.js";

function saved(name, testInfo) {
  const file = testInfo.outputPath(`课程 ${name}`);
  writeFileSync(file, builtFiles().get(name));
  return pathToFileURL(file).href;
}

bare("the one file works alone on a disk, keeps work, and says what its links can do", async ({ page, context }, testInfo) => {
  const [address, problems] = [saved("ringside.html", testInfo), []];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => /^(blob:|data:)/.test(request.url()) || request.url().startsWith(address) || problems.push(request.url()));
  await context.setOffline(true);
  await context.grantPermissions(["clipboard-write"]);
  const user = new User(page, address, new Mouse(page));

  await user.open("#");
  await user.call("importText", "upstream a { hash $uri consistent; server 10.0.0.1:80; }");
  const link = await user.link();
  await user.load(named("left", "right"));
  await user.reload();
  expect((await user.scenario()).servers.map(({ name }) => name)).toEqual(["left", "right"]);
  await button(page, "Share").click();
  await expect(page.locator("#notice")).toContainText("only on a computer that has this file in the same place");

  await page.goto("about:blank");
  await user.open(link);
  expect((await user.scenario()).scheme).toBe("nginx");
  await user.open("?lang=zh&lesson=circle");
  await expect(page.locator(".lesson-panel")).toContainText("第 ");
  expect(problems).toEqual([]);
});

bare("the hosted page, opened from a disk, names the file that works there", async ({ page }, testInfo) => {
  for (const [name, contents] of builtFiles()) writeFileSync(testInfo.outputPath(name), contents);
  await page.goto(pathToFileURL(testInfo.outputPath("index.html")).href);
  await expect(page.getByRole("alert")).toContainText(/Open ringside\.html.*请打开 ringside\.html/s);
  await expect(page.getByText("Check your connection")).toBeHidden();
});

test("the hosted page offers the one file, which also works from a course's site", async ({ page, site, user }) => {
  await user.open();
  const [download] = await Promise.all([page.waitForEvent("download"), chooseFromMenu(page, "Download Ringside as one file")]);
  expect(download.suggestedFilename()).toBe("ringside.html");
  expect(Buffer.concat(await (await download.createReadStream()).toArray()).equals(site.files.get("ringside.html"))).toBe(true);

  site.requested.length = 0;
  await user.open("ringside.html#view=compare");
  await expect(page.getByRole("rowheader", { name: "Maglev" })).toBeVisible();
  expect(site.requested).toEqual(["ringside.html"]);
});
