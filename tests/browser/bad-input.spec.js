// Odd scenes get a sensible state, bad input a clear message, and the work on screen survives both.
// keeping.spec.js has failing storage, and delivery.spec.js a page that cannot load.

import { button, details, enter, expectServers, fragmentOf, handPlaced, named, notice } from "./support/controls.js";
import { openFile, refusalOf, selectServer, textbox, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const narration = (page) => page.locator("#narration");
const refusal = (page) => page.locator(".refusal");

test.use({ contextOptions: { reducedMotion: "reduce" } });
test.beforeEach(({ user }) => user.open());

test.describe("odd scenes", () => {
  for (const [scene, servers, advice] of [
    ["an empty ring", [], "The ring is empty"],
    ["a ring whose servers are all down", [{ name: "a", down: true }], "Every server is down"],
  ]) {
    test(`${scene} says so, owns nothing, and takes a new server`, async ({ page, user }) => {
      await user.open(fragmentOf({ version: 1, servers, generatedKeys: { count: 5 } }));
      await expect(narration(page)).toContainText(advice);
      await enter(page.getByTestId("lookup-input"), "apple");
      await expect(details(page)).toContainText("no server");
      await expect(page.locator("main")).not.toContainText(/NaN|\binf\b/);
      await page.getByTestId("tray-server").click();
      expect((await user.stats()).servers.at(-1)).toMatchObject({ share: 1, keys: 5 });
    });
  }

  test("one server with no keys has the whole ring", async ({ page, user }) => {
    await user.open(fragmentOf(named("only")));
    await expect(narration(page)).toContainText("There are no keys");
    expect((await user.stats()).servers).toEqual([{ name: "only", share: 1, keys: 0, copyShare: 1, copies: 0 }]);
    await expect(page.locator("main")).not.toContainText(/NaN|\binf\b/);
  });

  test("with more replicas than servers, each holds one copy", async ({ page, user }) => {
    await user.load(handPlaced);
    await unfold(page, "More settings");
    await enter(textbox(page, "Replicas (copies of each key)"), "5");
    await expect(page.getByText("5 copies need 5 servers. With only 2 servers, each server holds every key once.")).toBeVisible();
    expect((await user.locate(["apple"]))[0].owners.sort()).toEqual(["east", "west"]);
  });

  test("markup and emoji in a name are just text", async ({ page, user }) => {
    await user.load(handPlaced);
    await selectServer(page, "east");
    for (const name of ["<b>x</b>", "用户🙂"]) {
      await enter(textbox(page, "Name"), name);
      await expect(details(page).getByRole("heading", { level: 2 })).toHaveText(name);
      await button(page, `Fail ${name}`).click();
      await expect(page.locator(".happened")).toContainText(name);
      await expect(page.locator("b")).toHaveCount(0);
      await button(page, `Restore ${name}`).click();
    }
  });
});

test.describe("typed input", () => {
  const badWeight = (text) => [text, "A weight must be a number above 0"];
  const notWhole = (text) => [text, `but found “${text}”`];
  const refusals = {
    Name: [["west", "already a server called “west”"], ["", "cannot be empty"], ["  ", "cannot be empty"], ["é".repeat(513), "1,024 bytes"]],
    Weight: [...["0", "-1", "abc", "NaN", "inf", "", "1,5", "0,500"].map(badWeight), ["1e9", "2,000,000 virtual nodes"]],
    "Position (placed by hand)": ["-1", "4294967296"].map(notWhole),
    Keys: [...["-1", "1.5", "1e30"].map(notWhole), ["10000001", "10,000,000 generated keys"]],
    "Pattern of generated keys": [["user", "needs {i}"]],
    "Label hashed for virtual node {i}": [["{name}", "needs {i}"]],
    "Replicas (copies of each key)": [notWhole("0"), ["10001", "The limit is 10,000"]],
  };

  for (const [label, cases] of Object.entries(refusals)) {
    test(`“${label}” explains a refusal, keeps what was typed, and changes nothing`, async ({ page, user }) => {
      await user.load(handPlaced);
      const before = await user.scenario();
      await unfold(page, "Type or find keys");
      await unfold(page, "More settings");
      await selectServer(page, "east");
      const field = textbox(page, label);
      const value = await field.inputValue();
      for (const [text, message] of cases) {
        await enter(field, text);
        await expect(refusal(page)).toContainText(message);
        await expect(field).toHaveValue(text);
        await expect(field).toBeFocused();
        await field.press("Escape");
        await expect(field).toHaveValue(value);
        await expect(refusal(page)).toBeHidden();
      }
      expect(await user.scenario()).toEqual(before);
    });
  }

  test("refused text does not come back with the value that it was typed over", async ({ page, user }) => {
    const keys = textbox(page, "Keys");
    await enter(keys, "many");
    await expect(refusal(page)).toBeVisible();
    await user.load(named("a"));
    await expect(keys).toHaveValue("0");
    await button(page, "Undo").click();
    await expect(keys).toHaveValue("60");
  });

  test("a duplicate among typed keys adds none of them, and keeps the text", async ({ page, user }) => {
    await user.load(handPlaced);
    await unfold(page, "Type or find keys");
    const typed = textbox(page, "Keys to add, one to a line");
    await typed.fill("new\nk3");
    await button(page, "Add").click();
    await expect(refusal(page)).toHaveText("There is already a key called “k3”.");
    await expect(typed).toHaveValue("new\nk3");
    expect((await user.scenario()).keys).toHaveLength(10);
  });
});

test("a cut-off link, or one from a newer version, is explained", async ({ page, user }) => {
  await user.load(named("mine"));
  const whole = fragmentOf(handPlaced);
  for (const [fragment, message] of [
    [whole.slice(0, -2), "cut off or damaged"],
    [whole.slice(0, 40), "cut off or damaged"],
    ["#s=", "cut off or damaged"],
    [fragmentOf({ version: 2 }), "newer Ringside"],
  ]) {
    await user.open(fragment);
    await expect(notice(page)).toContainText(message);
    await button(notice(page), "Close").click();
    await expectServers(user, ["mine"]);
  }
});

test("a file that cannot be opened is named, with the cause and the place", async ({ page, user }) => {
  await user.load(named("mine"));
  for (const [name, contents, message] of [
    ["newer.json", '{"version": 2, "servers": []}', "newer Ringside (format version 2"],
    ["cut.json", '{"version": 1,\n"servers": [', "cut off at line 2"],
    ["twice.json", JSON.stringify(named("a", "a")), "servers[1].name: There is already"],
    ["damaged.json", [...Buffer.from('{"version": 1'), 0x89], "not a text file"],
  ]) {
    await openFile(page, name, contents);
    await expect(notice(page)).toContainText(`Could not open “${name}”.`);
    await expect(notice(page)).toContainText(message);
  }
  await expectServers(user, ["mine"]);
});

test("a dropped file past 64 MB is refused", async ({ page, user }) => {
  await user.load(named("mine"));
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(2 ** 26 + 1)], "huge.json"));
    window.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(notice(page)).toContainText("Could not open “huge.json”. The limit is 64 MB");
  await expectServers(user, ["mine"]);
});

test("a scenario past a limit is refused with that limit", async ({ user }) => {
  await user.load(named("mine"));
  const listOf = (count) => `[${'{"name":"a"},'.repeat(count - 1)}{"name":"a"}]`;
  for (const [scenario, limit] of [
    [`{"version":1,"servers":${listOf(10_001)}}`, "10,000 servers"],
    [{ ...named("a", "b"), vnodes: 1_000_001 }, "2,000,000 virtual nodes"],
    [{ ...named("a", "b"), vnodes: 2 ** 31 }, "2,000,000"],
    [{ ...named("a"), generatedKeys: { count: 10_000_001 } }, "10,000,000 generated keys"],
    [{ ...named("a"), generatedKeys: { count: 2 ** 32 + 1 } }, "10,000,000"],
    [`{"version":1,"servers":[],"keys":[${"0,".repeat(1_000_000)}0]}`, "1,000,000 listed keys"],
    [named("x".repeat(1025)), "1,024 bytes"],
  ]) {
    expect(await refusalOf(user, "load", scenario)).toContain(limit);
  }
  await expectServers(user, ["mine"]);
});
