import { expect } from "@playwright/test";
import { test } from "./support/firefox.js";
import { doMainJob } from "./support/main-job.js";

test("the main job works in Firefox", async ({ user }) => {
  test.setTimeout(300_000);
  expect(await user.page.evaluate(() => navigator.userAgent)).toContain("Firefox");
  await doMainJob(user);
});
