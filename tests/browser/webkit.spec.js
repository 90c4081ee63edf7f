import { expect } from "@playwright/test";
import { doMainJob } from "./support/main-job.js";
import { test } from "./support/webkit.js";

test.skip(!process.env.WEBKIT_DRIVER, "WebKit needs Linux with webkit2gtk-driver and xvfb, which scripts/test looks for.");
test.describe.configure({ timeout: 300_000 });

test("the main job works in WebKit", async ({ user }) => {
  expect(await user.page.evaluate(() => navigator.vendor)).toContain("Apple");
  await doMainJob(user);
});
