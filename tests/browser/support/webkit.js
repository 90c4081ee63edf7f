// WebKitGTK, which has Safari's engine, on a screen of its own and through its WebDriver on loopback.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { Mouse } from "./pointers.js";
import { serveSite } from "./server.js";
import { User } from "./user.js";
import { command, WebDriverPage } from "./webdriver.js";

const PATIENCE_MS = 120_000;

const CAPABILITIES = { timeouts: { script: PATIENCE_MS, pageLoad: PATIENCE_MS } };
const PROBLEM = "problem/";

/**
 * Runs in the page before anything else, since WebDriver has no console. Each problem is told to the
 * site's server at once, so none is lost with the page.
 * @param {string} address
 */
function reportProblems(address) {
  function report(/** @type {unknown[]} */ ...parts) {
    const request = new XMLHttpRequest();
    request.open("GET", address + encodeURIComponent(parts.join(" ").slice(0, 1000)), false);
    request.send();
  }
  console.error = report;
  addEventListener("error", (event) => report(event.message ?? `${/** @type {Element} */ (event.target).outerHTML} failed`), true);
  addEventListener("unhandledrejection", (event) => report(event.reason));
  addEventListener("securitypolicyviolation", (event) => report(event.violatedDirective, "refused", event.blockedURI));
}

/** @param {import("./server.js").Site} site */
function watchForProblems({ files, url }) {
  // Above the page's policy, which would refuse an inline script.
  const script = `<script>(${reportProblems})(${JSON.stringify(url + PROBLEM)})</script>`;
  const page = String(files.get("index.html")).replace(/<meta charset[^>]*>/, (tag) => tag + script);
  expect(page).toContain(script);
  files.set("index.html", Buffer.from(page));
}

/** The driver cannot choose a port and tell it. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * Ends a program that was started detached, with every process of its own.
 * @param {import("node:child_process").ChildProcess} child
 */
async function stop(child) {
  if (!child.pid || child.exitCode !== null || child.signalCode) return;
  process.kill(-child.pid);
  await once(child, "exit");
}

/** @type {import("@playwright/test").Fixtures<{display: string, driver: string, user: User}>} */
const fixtures = {
  display: async ({}, use) => {
    // Xvfb takes a free display, and prints its number once it is ready.
    const options = ["-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-noreset"];
    const screen = spawn("Xvfb", options, { detached: true, stdio: ["ignore", "pipe", "ignore"] });
    try {
      const [number] = await Promise.race([once(screen.stdout, "data"), once(screen, "exit").then(() => [])]);
      if (!number) throw new Error("Xvfb could not start.");
      await use(`:${String(number).trim()}`);
    } finally {
      await stop(screen);
    }
  },

  driver: async ({ display }, use) => {
    const port = await freePort();
    const home = mkdtempSync(path.join(tmpdir(), "ringside-webkit-"));
    // None of the user's own theme, language, proxy or desktop reaches the browser.
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: display,
      LANG: "C.UTF-8",
      NO_AT_BRIDGE: "1",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };
    const options = ["--host=127.0.0.1", `--port=${port}`];
    const driver = spawn(String(process.env.WEBKIT_DRIVER), options, { detached: true, env, stdio: "inherit" });
    try {
      const url = `http://127.0.0.1:${port}`;
      await expect(() => command("GET", `${url}/status`)).toPass({ timeout: PATIENCE_MS });
      await use(url);
    } finally {
      await stop(driver);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    }
  },

  user: async ({ driver }, use, testInfo) => {
    const { sessionId } = await command("POST", `${driver}/session`, { capabilities: { alwaysMatch: CAPABILITIES } });
    const session = `${driver}/session/${sessionId}`;
    const page = /** @type {any} */ (new WebDriverPage(session));
    const site = await serveSite("/courses/ringside/");
    try {
      watchForProblems(site);
      await command("POST", `${session}/window/rect`, { width: 1366, height: 806 });
      await use(new User(page, site.url, new Mouse(page)));
      if (testInfo.status === "failed") writeFileSync(testInfo.outputPath("webkit.png"), await page.screenshot());
      await command("DELETE", session);
    } finally {
      await site.close();
    }
    expect(site.requested.filter((name) => name.startsWith(PROBLEM))).toEqual([]);
  },
};

export const test = base.extend(fixtures);
