// Long work shows progress and can be cancelled, and the limits are exact. bench/ has the timings.

import { button, enter, named, notice, refusalOf, textbox } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

/** Ten million of these keys are 10 GB to hash, which no machine finishes before the test cancels. */
const slowKeys = (count) => ({
  ...named("a", "b", "c"),
  hash: "sha1",
  generatedKeys: { pattern: `${"k".repeat(1000)}{i}`, count },
});
const progress = (page) => page.getByRole("progressbar", { name: "Working…" });
const stateOf = async (user) => [await user.scenario(), await user.stats(), await user.locate(["apple"])];

async function cancelOnceUnderWay(page) {
  await expect(progress(page)).toBeVisible();
  const reached = () => progress(page).evaluate((bar) => bar.value);
  const atFirst = await reached();
  await expect.poll(reached, { timeout: 40_000 }).toBeGreaterThan(atFirst);
  await button(page, "Cancel").click();
  await expect(progress(page)).toBeHidden();
}

test.beforeEach(async ({ user }) => {
  await user.open();
  await user.load(slowKeys(50));
});

test("cancelling a long edit keeps the scene, the saved work and the history", async ({ page, user }) => {
  const before = await stateOf(user);
  await enter(textbox(page, "Keys"), "10000000");
  await button(page, "Use all keys").click();
  await cancelOnceUnderWay(page);
  await expect(page.getByText("Cancelled. Nothing changed.")).toBeVisible();
  expect(await stateOf(user)).toEqual(before);

  await button(page, "Undo").click();
  expect((await user.scenario()).hash).not.toBe("sha1");
  await button(page, "Redo").click();
  await user.reload();
  expect(await user.scenario()).toEqual(before[0]);
});

test("a cancelled load rejects, and the call behind it sees the old scene", async ({ page, user }) => {
  const before = await stateOf(user);
  const outcomes = page.evaluate(
    (scenario) => Promise.all([window.ringside.load(scenario).catch((error) => error.message), window.ringside.stats()]),
    { ...slowKeys(10_000_000), ...named("x") },
  );
  await cancelOnceUnderWay(page);
  expect(await outcomes).toEqual(["Cancelled. Nothing changed.", before[1]]);
  expect(await stateOf(user)).toEqual(before);
  await expect(notice(page)).toBeEmpty();

  await user.load(slowKeys(60));
  expect((await user.stats()).servers.reduce((sum, { keys }) => sum + keys, 0)).toBe(60);
});

const names = (count) => Array.from({ length: count }, (_, index) => ({ name: `n${index}` }));
/** For each limit: its size, and a scenario of any size. They are text, which reaches the page far sooner. */
const limits = {
  "10,000 servers": [10_000, (size) => JSON.stringify({ version: 1, servers: names(size) })],
  "2,000,000 virtual nodes": [2_000_000, (size) => JSON.stringify({ ...named("a"), vnodes: size })],
  "10,000,000 generated keys": [10_000_000, (size) => JSON.stringify({ ...named("a"), generatedKeys: { count: size } })],
  "1,000,000 listed keys": [1_000_000, (size) => JSON.stringify({ ...named("a"), keys: names(size) })],
  "1,024 bytes": [1024, (size) => JSON.stringify(named("x".repeat(size)))],
  "64 MB": [2 ** 26, (size) => JSON.stringify(named("a")).padEnd(size)],
};

for (const [limit, [most, scenarioOf]] of Object.entries(limits)) {
  test(`${limit} load, and one more is refused with the scene intact`, async ({ user }) => {
    test.slow();
    const before = await stateOf(user);
    expect(await refusalOf(user, "load", scenarioOf(most + 1))).toContain(`The limit is ${limit}`);
    expect(await stateOf(user)).toEqual(before);
    expect(await refusalOf(user, "load", scenarioOf(most))).toBeUndefined();
    expect((await user.stats()).servers[0].name).toBe(JSON.parse(scenarioOf(most)).servers[0].name);
  });
}

test("generated keys, hashed ten at a time, land where the same names do one by one", async ({ user }) => {
  // The lengths cover both kinds of last round, and a whole stripe.
  for (const prefix of ["", "k", "user:", "thirteen-byte"]) {
    const ring = { version: 1, hash: "xxh32", vnodes: 20, servers: names(50) };
    await user.load({ ...ring, generatedKeys: { pattern: `${prefix}{i}`, count: 1500 } });
    const located = await user.locate(Array.from({ length: 1500 }, (_, index) => prefix + index));
    const expected = ring.servers.map(({ name }) => located.filter(({ owners }) => owners[0] === name).length);
    expect((await user.stats()).servers.map(({ keys }) => keys)).toEqual(expected);
  }
});
