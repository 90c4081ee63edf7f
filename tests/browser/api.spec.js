// window.ringside, as docs/api.md describes it.

import { crc32, inflateSync } from "node:zlib";
import { button, expectServers, handPlaced, named, notice, QUARTER, refusalOf } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

test.beforeEach(({ user }) => user.open());

test("load is one undoable edit, and loading the same again is none", async ({ page, user }) => {
  const opening = await user.scenario();
  await user.load(handPlaced);
  await user.load(await user.scenario());
  await expectServers(user, ["east", "west"]);
  await button(page, "Undo").click();
  expect(await user.scenario()).toEqual(opening);
  await expect(button(page, "Undo")).toBeDisabled();
});

test("load names the fields that it ignores", async ({ page, user }) => {
  await user.load({ ...named("a"), vnode: 5 });
  await expect(notice(page)).toContainText("“vnode”");
});

test("locate gives each key's position and its owners, the first owner first", async ({ user }) => {
  await user.load({ ...handPlaced, hash: "crc32", replicas: 2 });
  const keys = ["", "apple", "pear", "用户🙂", "apple"];
  const expected = keys.map((key) => ({
    position: String(crc32(key)),
    owners: crc32(key) < QUARTER ? ["east", "west"] : ["west", "east"],
  }));
  expect(await user.locate(keys)).toEqual(expected);
  expect(await user.locate(["k2"])).toEqual([{ position: "1000000000", owners: ["east", "west"] }]);
  expect(await user.locate([])).toEqual([]);
});

test("stats gives exact shares and counts, and what a join and a leave moved", async ({ user }) => {
  await user.load(handPlaced);
  const scenario = await user.scenario();
  const south = { name: "south", pins: { 0: 3 * QUARTER - 1 } };
  await user.load({ ...scenario, servers: [...scenario.servers, south] });
  expect(await user.stats()).toEqual({
    servers: [
      { name: "east", share: 0.25, keys: 3, copyShare: 0.25, copies: 3 },
      { name: "west", share: 0.25, keys: 2, copyShare: 0.25, copies: 2 },
      { name: "south", share: 0.5, keys: 5, copyShare: 0.5, copies: 5 },
    ],
    moved: { keys: 5, share: 0.5, copies: 5, lost: 0 },
  });
  await user.load({ ...scenario, servers: [scenario.servers[1], south] });
  expect((await user.stats()).moved).toEqual({ keys: 3, share: 0.25, copies: 3, lost: 0 });
});

test("link is the page's address with the packed scenario, and no query", async ({ site, user }) => {
  await user.open("?lang=zh");
  await user.load(handPlaced);
  const [address, packed] = (await user.link()).split("#s=");
  expect(address).toBe(site.url);
  expect(JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString())).toEqual(await user.scenario());
});

test("screenPoint goes clockwise from the top, on the band", async ({ user }) => {
  const [top, right, bottom, left] = await Promise.all([0, 1, 2, 3].map((turn) => user.screenPoint(turn * QUARTER)));
  const radius = (bottom.y - top.y) / 2;
  expect(radius).toBeGreaterThan(150);
  const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
  expect([right, left]).toEqual([near(top.x + radius, top.y + radius), near(top.x - radius, top.y + radius)]);

  await user.load(handPlaced);
  await user.page.keyboard.press(">");
  const [east, west, alsoWest] = await Promise.all(
    [0.7, 2.2, 3.3].map(async (turn) => user.colourAt(await user.screenPoint(Math.round(turn * QUARTER)))),
  );
  expect(west).toEqual(alsoWest);
  expect(west).not.toEqual(east);
});

test("a failure rejects with the user's message, and changes nothing", async ({ page, user }) => {
  const before = [await user.scenario(), await user.stats()];
  const withServer = (fields) => ({ version: 1, servers: [{ name: "a", ...fields }] });
  for (const [name, argument, message] of [
    ["load", undefined, "Expected an object"],
    ["load", { version: 1 }, "servers: This field is required."],
    ["load", named("a", "a"), "servers[1].name: There is already a server called “a”."],
    ["load", withServer({ weight: NaN }), "servers[0].weight: A weight must be a number above 0"],
    ["load", withServer({ down: "true" }), "servers[0].down: Expected true or false, but found the text “true”."],
    ["load", { ...named("a"), hash: "sha3" }, "hash: “sha3” is not one of: "],
    ["locate", "apple", "keys: Expected a list"],
    ["locate", ["apple", 7], "keys[1]: Expected a text"],
    ["screenPoint", "4294967296", "position: Expected a whole number from 0 to 4,294,967,295"],
  ]) {
    expect.soft(await refusalOf(user, name, argument)).toContain(message);
  }
  expect([await user.scenario(), await user.stats()]).toEqual(before);
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a BigInt is taken as a position or a token, with every digit", async ({ page }) => {
  const { tokens, points } = await page.evaluate(async () => {
    const api = Reflect.get(window, "ringside");
    const points = [await api.screenPoint(2n ** 30n), await api.screenPoint("1073741824")];
    await api.load({ version: 1, scheme: "cassandra", servers: [{ name: "a", tokens: [2n ** 63n - 1n] }] });
    return { tokens: (await api.scenario()).servers[0].tokens, points };
  });
  expect(points[0]).toEqual(points[1]);
  expect(tokens).toEqual(["9223372036854775807"]);
});

test("calls that are not awaited run in order, on their arguments as they were", async ({ page }) => {
  const answers = await page.evaluate(() => {
    const api = Reflect.get(window, "ringside");
    const scenario = { version: 1, servers: [{ name: "slow" }], generatedKeys: { count: 100_000 } };
    const calls = [api.load(scenario), api.stats(), api.load({}).catch(() => "refused")];
    Object.assign(scenario, { servers: [{ name: "quick" }], generatedKeys: { count: 1 } });
    calls.push(api.load(scenario), api.stats());
    scenario.servers = [];
    return Promise.all(calls);
  });
  expect(answers).toMatchObject([
    undefined,
    { servers: [{ name: "slow", keys: 100_000 }] },
    "refused",
    undefined,
    { servers: [{ name: "quick", keys: 1 }] },
  ]);
});

test("each test id names one visible element", async ({ page }) => {
  for (const id of ["ring", "tray-server", "tray-vnode", "tray-key", "lookup-input", "load-chart"]) {
    await expect(page.getByTestId(id)).toBeVisible();
  }
});
