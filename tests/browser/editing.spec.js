// Editing with the panels: servers, keys, settings, details, undo and redo.

import { crc32 } from "node:zlib";
import { button, chooseFromMenu, details, enter, expectServers, handPlaced, holdings, named } from "./support/controls.js";
import { selectServer, textbox, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const keyCounts = async (user) => (await user.stats()).servers.map(({ keys }) => keys);
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

test.beforeEach(({ user }) => user.open());

test("a server is added, renamed, weighted and removed, and each step is undone and redone", async ({ page, user }) => {
  await user.load({ ...named("a", "b"), vnodes: 4 });
  const states = [await user.scenario()];
  const step = async (action, servers) => {
    await action();
    await expect.poll(user.scenario.bind(user)).toMatchObject({ servers });
    states.push(await user.scenario());
  };
  await step(() => page.getByTestId("tray-server").click(), [{ name: "a" }, { name: "b" }, {}]);
  await selectServer(page, "a");
  await step(() => enter(textbox(page, "Name"), "alpha"), [{ name: "alpha", tag: "A" }, {}, {}]);
  await step(() => enter(textbox(page, "Weight"), "2.5"), [{ weight: 2.5 }, {}, {}]);
  await expect(textbox(details(page), "Virtual nodes")).toHaveValue("10");
  await step(() => button(details(page), "Remove").click(), [{ name: "b" }, {}]);
  await expect(details(page)).toBeHidden();

  for (const state of states.toReversed().slice(1)) {
    await button(page, "Undo").click();
    expect(await user.scenario()).toEqual(state);
  }
  for (const state of states.slice(1)) {
    await button(page, "Redo").click();
    expect(await user.scenario()).toEqual(state);
  }
  await expect(button(page, "Redo")).toBeDisabled();
});

test("a failed server's keys are lost and change owner, and return to it when it is restored", async ({ page, user }) => {
  await user.load(handPlaced);
  await button(page, "Fail east").click();
  expect(await keyCounts(user)).toEqual([0, 10]);
  expect((await user.stats()).moved).toEqual({ keys: 3, share: 0.25, copies: 3, lost: 3 });
  await selectServer(page, "east");
  await button(details(page), "Restore").click();
  expect(await keyCounts(user)).toEqual([3, 7]);
});

test("the keyboard undoes and redoes, and a new edit ends what could be redone", async ({ page, user }) => {
  await expect(button(page, "Undo")).toBeDisabled();
  await user.load(named("a"));
  await user.load(named("b"));
  await page.keyboard.press("Control+z");
  await expectServers(user, ["a"]);
  await page.keyboard.press("Control+Shift+z");
  await expectServers(user, ["b"]);
  await page.keyboard.press("Control+z");
  await button(page, "Fail a").click();
  await expect(button(page, "Redo")).toBeDisabled();
});

test("starting over brings back the opening scene, and can be undone", async ({ page, user }) => {
  const opening = await user.scenario();
  await user.load(named("mine"));
  await chooseFromMenu(page, "Start over");
  expect(await user.scenario()).toEqual(opening);
  await button(page, "Undo").click();
  await expectServers(user, ["mine"]);
});

test("keys are typed singly or several at once, and all removed", async ({ page, user }) => {
  await user.load(named("a"));
  await unfold(page, "Type or find keys");
  const typed = textbox(page, "Keys to add, one to a line");
  for (const text of ["apple", "two words\n\n用户🙂\n"]) {
    await typed.fill(text);
    await button(page, "Add").click();
    await expect(typed).toHaveValue("");
  }
  expect((await user.scenario()).keys).toEqual([{ name: "apple" }, { name: "two words" }, { name: "用户🙂" }]);
  await button(page, "Remove all keys").click();
  expect(await keyCounts(user)).toEqual([0]);
});

test("keys follow the pattern and the count, and shuffling draws as many others", async ({ page, user }) => {
  await user.load(named("a"));
  await unfold(page, "Type or find keys");
  await enter(textbox(page, "Keys"), "1,000");
  expect(await keyCounts(user)).toEqual([1000]);
  await enter(textbox(page, "Keys"), "2");
  await enter(textbox(page, "Pattern of generated keys"), "img/{i}.png");
  await selectServer(page, "a");
  const listed = async () => (await holdings(page).locator("button .name").allTextContents()).sort();
  await expect.poll(listed).toEqual(["img/0.png", "img/1.png"]);

  await button(page, "Shuffle").click();
  const { start } = (await user.scenario()).generatedKeys;
  expect(start).toBeGreaterThan(0);
  await expect.poll(listed).toEqual([`img/${start}.png`, `img/${start + 1}.png`].sort());
});

test("the sliders set the virtual nodes and the keys", async ({ page, user }) => {
  await page.getByRole("slider", { name: "Virtual nodes" }).press("ArrowRight");
  await page.getByRole("slider", { name: "Keys" }).press("ArrowRight");
  expect((await user.scenario()).vnodes).toBe(4);
  expect(total(await keyCounts(user))).toBe(80);
});

test("each preset is one click", async ({ page, user }) => {
  await user.load({ ...named("a"), hash: "md5" });
  await unfold(page, "More settings");
  for (const [name, ...settings] of [
    ["Tom White’s Java", "{name}{i}", false, "md5"],
    ["Java FNV", "{name}&&VN{i}", true, "fnv32-mixed"],
    ["Go CRC-32", "{name}_{i}", false, "crc32"],
  ]) {
    await button(page, name).click();
    const { label, serverPoint = false, hash } = await user.scenario();
    expect([label, serverPoint, hash]).toEqual(settings);
    await expect(button(page, name)).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByRole("combobox", { name: "Hash function" })).toHaveValue(hash);
  }
});

test("a selected server lists its arcs and keys", async ({ page, user }) => {
  await user.load(handPlaced);
  await selectServer(page, "east");
  const rows = (name) => holdings(page).getByRole("list", { name }).getByRole("listitem");
  await expect(rows("1 arc")).toHaveText([/^0 – 1,073,741,823\s*25\.0\s%$/]);
  await expect(holdings(page).getByRole("heading", { level: 3 })).toHaveText(["1 arc", "3 keys"]);
  await expect(rows("Keys")).toHaveText(["k0200,000,000", "k1600,000,000", "k21,000,000,000"]);
});

test("a selected key shows its hash, its point and its owners", async ({ page, user }) => {
  const hash = crc32("apple");
  const servers = [-1, 1, 2].map((offset) => ({ name: `at${offset}`, pins: { 0: hash + offset } }));
  await user.load({ version: 1, hash: "crc32", replicas: 2, servers, keys: [{ name: "apple" }] });
  await selectServer(page, "at1");
  await holdings(page).getByTitle("apple").click();
  const facts = details(page).getByRole("definition");
  await expect(facts.first()).toHaveText(`${hash.toLocaleString("en")}0x${hash.toString(16).toUpperCase()}`);
  await expect(facts.nth(1)).toHaveText("at1#0");
  await expect(facts.nth(2).locator(".name")).toHaveText(["at1", "at2"]);
});
