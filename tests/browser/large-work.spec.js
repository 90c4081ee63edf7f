// Work that is too large for localStorage, and what the page does while anything is unsaved.

import { button, chooseFromMenu, downloaded, expectServers, fragmentOf, named, notice, textbox } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import storedInVersion2 from "../fixtures/v2/storage.json" with { type: "json" };

const keyName = (index) => `session:${String(index).padStart(37, "0")}`;

/** The keys have 45 characters each. They are made in the page, to spare the test's channel. */
const loadLarge = (user, server, count) =>
  user.page.evaluate(
    ({ server, count }) => {
      const keys = Array.from({ length: count }, (_, index) => ({ name: `session:${String(index).padStart(37, "0")}` }));
      return window.ringside.load({ version: 1, servers: [{ name: server }], keys });
    },
    { server, count },
  );

const expectWork = (user, server, keys) => expect.poll(async () => (await user.stats()).servers).toMatchObject([{ name: server, keys }]);

/** Whether the page would ask before its tab closes. */
const isGuarded = (page) => page.evaluate(() => !window.dispatchEvent(new Event("beforeunload", { cancelable: true })));
const saved = (page) => expect.poll(() => isGuarded(page), { timeout: 30_000 }).toBe(false);

/** Makes one request of the page's database, which exists once the page or `seed` has written to it. */
const askDatabase = (page, method, ...parameters) =>
  page.evaluate(
    async ({ method, parameters }) => {
      const ended = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open("ringside", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("documents").createIndex("saved", "saved");
      const database = await ended(opening);
      if (method === "put") parameters[0].bytes = new TextEncoder().encode(parameters[0].bytes);
      const result = await ended(database.transaction("documents", "readwrite").objectStore("documents")[method](...parameters));
      database.close();
      return result;
    },
    { method, parameters },
  );

test("100,000 long keys survive a reload and open in a new tab, and replaced copies are deleted", async ({ page, user, newTab }) => {
  await user.open();
  for (const server of ["first", "second"]) {
    await loadLarge(user, server, 100_000);
    await saved(page);
  }
  await expect(notice(page)).toBeEmpty();
  expect(await askDatabase(page, "count")).toBe(1);
  await user.reload();
  await expectWork(user, "second", 100_000);
  const other = await newTab();
  await other.open();
  await expectWork(other, "second", 100_000);
  expect(await other.page.evaluate(async () => (await window.ringside.scenario()).keys.at(-1).name)).toBe(keyName(99_999));
});

/** Fills localStorage with what is not Ringside's, leaving room for about so many characters. */
const fillStorage = (page, room) =>
  page.evaluate((room) => {
    localStorage.setItem("room", "x".repeat(room));
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
    localStorage.removeItem("room");
  }, room);

test("a tab keeps its large work and baseline, whatever the tab that wrote them goes on to do", async ({ page, user, newTab }) => {
  await user.open();
  await loadLarge(user, "shared", 10_000);
  await chooseFromMenu(page, "Plan a change");
  await saved(page);
  const other = await newTab();
  await other.open();
  await chooseFromMenu(other.page, "Plan a change");
  await saved(other.page);
  await button(page, "Drop the baseline").click();
  await loadLarge(user, "later", 10_000);
  await saved(page);
  await other.reload();
  await expectWork(other, "shared", 10_000);
  await expect(other.page.locator("#plan-total")).toContainText("This is the baseline.");
});

test("work that is too long for the room that other sites have left goes to IndexedDB", async ({ page, user }) => {
  await user.open();
  await fillStorage(page, 1_000);
  await loadLarge(user, "squeezed", 500);
  await saved(page);
  await page.evaluate(() => sessionStorage.clear());
  await user.reload();
  await expectWork(user, "squeezed", 500);
});

test("unsaved work is still shown as unsaved after a reload, and replacing it says so", async ({ page, user }) => {
  await user.open();
  await fillStorage(page, 0);
  await user.load(named("unsaved"));
  await expect(page.locator(".save-status.failed")).toBeVisible();
  await user.reload();
  await expectServers(user, ["unsaved"]);
  await expect(page.locator(".save-status.failed")).toBeVisible();
  await chooseFromMenu(page, "Start over");
  await expect(notice(page)).toContainText("Undo brings it back");
});

test("large work is listed, opened and deleted under Earlier work", async ({ page, user }) => {
  await user.open();
  await loadLarge(user, "large", 10_000);
  await user.open(fragmentOf(named("small")));
  await expectServers(user, ["small"]);
  await saved(page);
  await chooseFromMenu(page, "Earlier work…");
  await expect(page.getByRole("dialog")).toContainText("10,000 keys");
  expect(JSON.parse(await downloaded(page, () => button(page, "Download").click())).keys).toHaveLength(10_000);
  await button(page, "Delete").click();
  await button(page, "Delete for good").click();
  await expect(page.getByRole("dialog")).toContainText("holds no other scenario");
  expect(await askDatabase(page, "count")).toBe(0);
});

test("a large baseline and a large lesson draft survive a reload", async ({ page, user }) => {
  await user.open();
  await loadLarge(user, "held", 100_000);
  await chooseFromMenu(page, "Plan a change");
  await button(page, "Lessons").click();
  await button(page, "Make your own lesson").click();
  await textbox(page, "Title").fill("Large");
  await button(page, "Capture this scene").click();
  await button(page, "Fail held").click();
  await expect(page.locator("#plan-total")).toContainText("100,000");
  await saved(page);
  await expect(page.locator(".save-status")).toHaveCount(0);
  await user.reload();
  await expect(page.locator("#plan-total")).toContainText("100,000", { timeout: 30_000 });
  await expect(textbox(page, "Title")).toHaveValue("Large", { timeout: 30_000 });
});

test("Cancel does not drop a save", async ({ page, user }) => {
  await user.open();
  await loadLarge(user, "kept", 150_000);
  const wasSaving = await page.evaluate(() => {
    for (let click = 0; click < 3; click++) document.querySelector("#working button").click();
    return !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
  });
  expect(wasSaving).toBe(true);
  await saved(page);
  await user.reload();
  await expectWork(user, "kept", 150_000);
});

test("old entries that fill localStorage give way to new work, and are all still there", async ({ page, user }) => {
  await user.open();
  const count = await page.evaluate(() => {
    let count = 0;
    for (let size = 2 ** 19; size >= 1; size /= 2) {
      try {
        for (;;) {
          const scenario = { version: 1, servers: [{ name: `old-${count}` }] };
          localStorage.setItem(`ringside:work:${count}`, `${count + 1}\n${JSON.stringify(scenario)}${" ".repeat(size)}`);
          count++;
        }
      } catch {
        // A smaller entry may still fit.
      }
    }
    return count;
  });
  const name = "new".repeat(300);
  await user.load(named(name));
  await saved(page);
  await expect(notice(page)).toBeEmpty();
  await page.evaluate(() => sessionStorage.clear());
  await user.reload();
  await expectServers(user, [name]);
  await chooseFromMenu(page, "Earlier work…");
  await expect(page.getByRole("dialog").getByText("1 server", { exact: false })).toHaveCount(count);
});

test("unsaved work shows for as long as it is unsaved, and the tab asks before it closes", async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => {
    window.setItem = Storage.prototype.setItem;
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await page.getByTestId("tray-server").click();
  await button(notice(page), "Close").click();
  await page.getByTestId("tray-server").click();
  await expect(notice(page)).toBeEmpty();
  await button(page, "Not saved: a reload would lose work").click();
  await expect(notice(page)).toContainText("storage is full or blocked");

  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.dismiss();

  await page.evaluate(() => void (Storage.prototype.setItem = window.setItem));
  await page.getByTestId("tray-server").click();
  await expect(button(page, "Not saved: a reload would lose work")).toHaveCount(0);
  await expect(notice(page)).toBeEmpty();
  expect(await isGuarded(page)).toBe(false);
});

test("what version 2 of the storage holds opens whole", async ({ page, user }) => {
  await user.open();
  for (const [id, record] of Object.entries(storedInVersion2.indexedDB)) await askDatabase(page, "put", record, id);
  await page.evaluate((items) => Object.assign(localStorage, items), storedInVersion2.localStorage);
  await user.reload();
  expect(await user.scenario()).toEqual(JSON.parse(Object.values(storedInVersion2.indexedDB)[0].bytes));
});

test("an entry whose contents the browser has dropped is reported", async ({ page, user }) => {
  await user.open();
  await page.evaluate((items) => Object.assign(localStorage, items), storedInVersion2.localStorage);
  await user.reload();
  await expect(notice(page)).toContainText("no longer has its contents");
});
