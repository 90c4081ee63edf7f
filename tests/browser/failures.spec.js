import { button, chooseFromMenu, enter, holdings, selectServer, textbox, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { lookUp, narration, scrub, story, timeline } from "./support/panels.js";

const box = (page, name) => page.locator(".failures").getByRole("checkbox", { name, exact: true });
const forecast = (page) => page.locator(".failures").getByRole("status");
const down = async (user) => (await user.scenario()).servers.filter((server) => server.down).map(({ name }) => name);

// By pencil: 50 and 950 are on ABC, 120 is on BCD, 350 and 480 are on CDE, and 720 is on EAB.
test("with three copies: who holds a key, what a server holds, and what is copied when servers fail", async ({ page, user }) => {
  await user.open();
  await expect(page.locator(".failures")).toHaveCount(0);
  await chooseFromMenu(page, "Type an exercise…");
  const form = page.getByRole("dialog");
  await textbox(form, "Servers").fill("100, 300, 500, 700, 900");
  await textbox(form, "Keys").fill("50, 120, 350, 480, 720, 950");
  await textbox(form, "Copies of each key").fill("6");
  await expect(form).toContainText("6 copies need 6 servers. With only 5 servers");
  await textbox(form, "Copies of each key").fill("3");
  await button(page, "Show it").click();

  await lookUp(page, "120");
  await expect(timeline(page)).toBeEnabled();
  expect(await story(user)).toMatch(/\bB\b.*Copy 2: C.*Copy 3: D/s);
  await selectServer(page, "C");
  await expect(holdings(page)).toContainText("5 keys");
  await page.locator('[data-server="C"]').getByRole("button").last().click();
  await expect.poll(() => down(user)).toEqual(["C"]);
  await scrub(user, 1);
  await expect(page.locator("#narration")).toContainText("New copies made: 5.");
  await button(page, "Undo").click();
  await expect.poll(() => down(user)).toEqual([]);

  await unfold(page, "Fail several at once");
  for (const name of ["B", "C", "D"]) await box(page, name).press("Space");
  await expect(forecast(page)).toContainText("1 of 6 keys would be lost");
  await expect(narration(page, "title")).toHaveText("1 of 6 keys would be lost");
  await box(page, "D").uncheck();
  await expect(forecast(page)).toContainText(/No key would be lost.*Short of a copy: 6 keys. New copies to make: 9./);
  expect(await down(user)).toEqual([]);
  await button(page, "Fail 2 servers").click();
  await expect.poll(() => down(user)).toEqual(["B", "C"]);
  await scrub(user, 1);
  await expect(page.locator("#narration")).toContainText("B and C failed. New copies made: 9.");

  await button(page, "Restore all").click();
  await expect.poll(() => down(user)).toEqual([]);
  for (const expected of [["B", "C"], []]) {
    await button(page, "Undo").click();
    await expect.poll(() => down(user)).toEqual(expected);
  }
});

test("a rack fails in one click, and too few racks or servers are explained", async ({ page, user }) => {
  await user.open();
  await user.load({
    version: 1,
    scheme: "cassandra",
    datacenterReplicas: { east: 2 },
    servers: [..."abcd"].map((name, nth) => ({ name, datacenter: "east", rack: `r${nth % 2}` })),
    generatedKeys: { pattern: "user:{i}", count: 50 },
  });
  await unfold(page, "Fail several at once");
  await box(page, "r0").check();
  await expect(forecast(page)).toContainText(/No key would be lost.*Short of a copy: 50 keys./);
  await page.keyboard.press("Escape");
  await expect(box(page, "a")).not.toBeChecked();
  await box(page, "r1").check();
  await button(page, "Fail 2 servers").click();
  await expect.poll(() => down(user)).toEqual(["b", "d"]);

  await unfold(page, "More settings");
  const replicas = page.locator(".settings").getByRole("textbox", { name: "east" });
  await enter(replicas, "3");
  await expect(page.locator(".settings")).toContainText("There are 3 copies and only 2 racks");
  await enter(replicas, "5");
  await expect(page.locator(".settings")).toContainText("5 copies need 5 servers");
});
