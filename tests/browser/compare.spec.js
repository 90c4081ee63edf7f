import { downloaded, named } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { button, scrub } from "./support/panels.js";

const scene = { ...named("a", "b", "c", "d"), vnodes: 3, generatedKeys: { count: 200 } };
const keys = Array.from({ length: 200 }, (_, index) => `user:${index}`);

const titles = (page) => page.locator(".narration .title");
const row = (page, scheme) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: scheme, exact: true }) }).getByRole("cell");

async function compare(user, scenario) {
  await user.open();
  await user.load(scenario);
  await button(user.page, "Compare").click();
  await user.page.getByLabel("Keys to count").selectOption("Only your 200 keys");
  await expect(user.page.locator(".basis")).toContainText("exact counts");
  await expect(row(user.page, "Ring").first()).toBeVisible();
}

test("one join plays under the ring and hash mod N, and leaves the scenario alone", async ({ page, user }) => {
  await compare(user, scene);
  const [saved, before] = [await user.scenario(), await user.locate(keys)];
  const byModulo = before.filter(({ position }) => position % 4 !== position % 5).length;
  await scrub(user, 0.1);
  await expect(titles(page)).toHaveText(["cache-e joined", "cache-e joined"]);
  await scrub(user, 0.7);
  await expect(titles(page)).toHaveText(["Keys move", "Keys move"]);
  await scrub(user, 1);
  const told = await titles(page).allInnerTexts();
  await expect(row(page, "hash mod N").first()).toHaveText(String(byModulo));
  expect(await user.scenario()).toEqual(saved);

  await user.load({ ...saved, servers: [...saved.servers, { name: "cache-e" }] });
  const byRing = (await user.locate(keys)).filter(({ owners }) => owners[0] === "cache-e").length;
  expect(told).toEqual([`${byRing} of 200 keys moved`, `${byModulo} of 200 keys moved`]);
});

test("any server can leave, which shows jump's weakness, and the link restores the view", async ({ page, user, newTab }) => {
  await compare(user, scene);
  await page.getByLabel("Second scheme").selectOption("Jump hash");
  await page.getByLabel("What happens").selectOption("A server leaves");
  await page.getByLabel("Which server").selectOption("d");
  await expect(row(page, "Jump hash").nth(2)).toHaveText("0");
  await page.getByLabel("Which server").selectOption("b");
  await expect(row(page, "Jump hash").nth(2)).not.toHaveText("0");

  const other = await newTab();
  await other.open(await user.link());
  await expect(row(other.page, "Jump hash")).toHaveText(await row(page, "Jump hash").allTextContents());
  await expect(other.page.getByLabel("Second scheme")).toHaveValue("Jump hash");
});

test("the table counts 10,000 keys, and lists real systems on request", async ({ page, user }) => {
  await user.open();
  await user.load({ ...scene, generatedKeys: { count: 10_000 } });
  const positions = await user.locate(Array.from({ length: 10_000 }, (_, index) => `user:${index}`));
  const byModulo = positions.filter(({ position }) => position % 4 !== position % 5).length;
  await user.load(scene);
  await button(page, "Compare").click();
  await expect(row(page, "hash mod N").first()).toHaveText(byModulo.toLocaleString("en"));
  await expect(page.locator(".basis")).toContainText(/10,000 keys.*200 keys/);
  await expect(row(page, "nginx")).toHaveCount(0);
  await button(page, "Include real systems").click();
  await expect(row(page, "nginx").first()).toBeVisible();
});

test("the table downloads as CSV", async ({ page, user }) => {
  await compare(user, scene);
  const moved = await row(page, "Ring").first().innerText();
  const file = await downloaded(page, () => button(page, "Download these figures as CSV").click());
  expect(file).toContain(`\r\nring,${moved},${moved},0,`);
});

test("an empty ring offers only a join, and one server can fail", async ({ page, user }) => {
  await compare(user, { ...scene, servers: [] });
  await expect(page.getByLabel("What happens").getByRole("option")).toHaveCount(1);
  await expect(row(page, "Ring").first()).toHaveText("200");

  await user.load({ ...scene, ...named("only") });
  await page.getByLabel("What happens").selectOption("A server fails");
  await expect(row(page, "Ring").nth(3)).toHaveText("–");
  await scrub(user, 1);
  await expect(titles(page)).toHaveText(["200 of 200 keys lost", "200 of 200 keys lost"]);
});
