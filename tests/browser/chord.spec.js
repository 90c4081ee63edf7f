// Chord through the interface and the page API. The ring and its answers are those that courses use.

import { button, chooseFromMenu, selectServer, textbox } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { lookUp, narration, scrub, stepTitles } from "./support/panels.js";

const tableOf = (page) => page.locator(".fingers tbody tr");
const targets = (page) => tableOf(page).locator(".name");

test("exercise 10: a finger table, a route and a join on a ring of 9 bits", async ({ user, page }) => {
  await user.open();
  await chooseFromMenu(page, "Type an exercise…");
  const form = page.getByRole("dialog");
  await button(form, "Chord").click();
  await form.getByRole("textbox").first().fill("2^9");
  await textbox(form, "Servers").fill("1, 12, 123, 234, 345, 456, 501");
  await page.keyboard.press("Control+Enter");

  // From 234, the starts are 235, 236, 238, 242, 250, 266, 298, 362 and 490.
  await selectServer(page, "N234");
  await expect(targets(page)).toHaveText([...Array(7).fill("N345"), "N456", "N501"]);
  await expect(tableOf(page).last()).toContainText("234+256 = 490");
  await expect(page.locator(".fingers")).toContainText("settled ring");

  await page.mouse.move(0, 0);
  await lookUp(page, "10");
  await scrub(user, 1);
  await expect(page.locator(".route")).toContainText("N234 → N501 → N1 → N12");
  expect((await stepTitles(user)).slice(2)).toEqual(["Ask N234", "Hop to N501", "Hop to N1", "N1 has the answer", "N12 owns it"]);
  await scrub(user, 0.5);
  await expect(narration(page, "title")).toHaveText("Hop to N501");
  await expect(page.locator(".fingers [aria-current] th")).toHaveText("9");

  await page.getByRole("combobox", { name: "from" }).selectOption("N501");
  await scrub(user, 1);
  await expect(page.locator(".route")).toHaveText(/Route\s*N501 → N1 → N12/);

  await chooseFromMenu(page, "Type an exercise…");
  await textbox(form, "Servers").press("Control+End");
  await page.keyboard.type(", 260");
  await page.keyboard.press("Control+Enter");
  await expect(page.locator(".changed-tables .name")).toHaveText(["N1: finger 9", "N123: finger 8", "N234: finger 1–5", "N501: finger 9"]);
  await page.locator(".changed-tables button").nth(1).click();
  await expect(page.locator(".fingers tr.changed")).toHaveText(/123\+128 = 251.*N260.*was N345/);
});

test("the page API gives the paper's fingers and routes, and names what it cannot", async ({ user }) => {
  await user.open();
  await expect(user.call("fingers", "cache-a")).rejects.toThrow("scheme: Only the scheme chord");
  const servers = [0, 1, 3, 6].map((id) => ({ name: `n${id}`, pins: { 0: id }, down: id === 6 }));
  await user.load({ version: 1, scheme: "chord", ringSize: 8, servers, keys: [{ name: "two", hash: 2 }] });
  expect(await user.call("fingers", "n1")).toEqual([
    { start: "2", server: "n3" },
    { start: "3", server: "n3" },
    { start: "5", server: "n0" },
  ]);
  expect(await user.call("route", "two", "n3")).toEqual(["n3", "n0", "n1", "n3"]);
  await expect(user.call("route", "two", "n6")).rejects.toThrow("server: “n6” is down");
  await expect(user.call("route", "two", "n9")).rejects.toThrow("server: There is no server called “n9”.");
  await expect(user.call("route", 2, "n3")).rejects.toThrow("key: Expected a text");
});
