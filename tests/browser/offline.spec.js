// After one visit the site works without a connection, and a new deployment replaces it whole.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { button } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { builtFiles, checkout } from "./support/server.js";

const NOT_KEPT = ["offline.js", "ringside.html"];

test.use({ serviceWorkers: "allow" });

/** The built site as a later deployment would have it: the same files under other names, so none of the old remain. */
function deployment(mark) {
  const folder = test.info().outputPath(mark);
  mkdirSync(folder, { recursive: true });
  const renamed = (text) => text.replace(/-([0-9a-f]{10,})/g, `-${mark}$1`);
  for (const [name, contents] of builtFiles()) {
    writeFileSync(path.join(folder, renamed(name)), name === "index.html" ? renamed(String(contents)) : contents);
  }
  execFileSync(process.execPath, [path.join(checkout, "scripts/lib/add-offline-worker.js"), folder]);
  return readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name))]);
}

function deploy(site, files) {
  site.files.clear();
  for (const [name, contents] of files) site.files.set(name, contents);
}

/** The number of files in each of the origin's caches. */
const cacheSizes = (page) =>
  page.evaluate(async () =>
    Promise.all((await caches.keys()).map(async (name) => (await (await caches.open(name)).keys()).length)),
  );

/** The deployments that the page's files come from. */
const versionsOn = (page) =>
  page.evaluate(() => {
    const names = performance.getEntriesByType("resource").map(({ name }) => name.split("/").at(-1));
    return [...new Set(names.map((name) => (name.includes("-next") ? "next" : "first")))];
  });

async function visit(user, site) {
  await user.open();
  await expect.poll(() => user.page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 20_000 }).toBe("activated");
  expect(await cacheSizes(user.page)).toEqual([site.files.size - NOT_KEPT.length]);
}

async function expectDeferredView(page) {
  await button(page, "Compare").click();
  await expect(page.getByRole("rowheader", { name: "Maglev" })).toBeVisible();
}

test("after one visit everything works with the server gone, links and unvisited views too", async ({ newTab, page, site, user }) => {
  await visit(user, site);
  await user.load({ version: 1, servers: [{ name: "east" }, { name: "west" }], generatedKeys: { pattern: "k{i}", count: 9 } });
  const link = await user.link();
  await page.close();
  await site.close();

  const later = await newTab();
  await later.open(link.replace("#", "?lang=en#"));
  await later.page.getByTestId("tray-server").click();
  await expect.poll(async () => (await later.scenario()).servers.length).toBe(3);
  await expectDeferredView(later.page);
});

test("a new deployment shows at once, an open tab keeps its own, and the old copy goes with that tab", async ({ newTab, page, site, user }) => {
  await visit(user, site);
  const files = site.files.size - NOT_KEPT.length;
  deploy(site, deployment("next"));

  const second = await newTab();
  await second.open();
  await expect.poll(() => cacheSizes(second.page), { timeout: 20_000 }).toEqual([files, files]);
  await site.close();
  await second.reload();
  await expectDeferredView(second.page);
  expect(await versionsOn(second.page)).toEqual(["next"]);
  await expectDeferredView(page);
  expect(await versionsOn(page)).toEqual(["first"]);

  await Promise.all([page.close(), second.page.close()]);
  await expect(async () => {
    const third = await newTab();
    try {
      await third.open();
      expect(await versionsOn(third.page)).toEqual(["next"]);
      expect(await cacheSizes(third.page)).toEqual([files]);
    } finally {
      await third.page.close();
    }
  }).toPass({ timeout: 20_000 });
});

test("a deployment that arrives damaged is not kept, and the copy before it stays whole", async ({ page, site, user }) => {
  await visit(user, site);
  const files = site.files.size - NOT_KEPT.length;
  deploy(site, deployment("next").map(([name, contents]) => [name, name.endsWith("_extras.wasm") ? contents.subarray(0, 99) : contents]));
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    return worker ? new Promise((resolve) => (worker.onstatechange = () => resolve(worker.state))) : "no update";
  });
  expect(outcome).toBe("redundant");
  expect(await cacheSizes(page)).toEqual([files]);
  await site.close();
  await user.reload();
  await expectDeferredView(page);
  expect(await versionsOn(page)).toEqual(["first"]);
});
