import { defineConfig } from "@playwright/test";

// scripts/test builds the site and sets CHROMIUM. The site is read from $RINGSIDE_DIST, or dist/.
export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  // Some verdicts wait for an animation of several seconds.
  expect: { timeout: 15_000 },
  use: {
    launchOptions: { executablePath: process.env.CHROMIUM },
    viewport: { width: 1366, height: 768 },
    // The offline tests allow them. Elsewhere a cached file would hide what a test does to the server.
    serviceWorkers: "block",
    locale: "en-US",
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
  },
});
