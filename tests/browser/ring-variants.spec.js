// Multi-probe, bounded loads and Dynamo in the sandbox.

import { enter, textbox, unfold } from "./support/controls.js";
import { byHand, dialOf, expectColours, keyCounts, openOn } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { button, figure, lookUp, narration, scrub, story } from "./support/panels.js";

const KEYS = Array.from({ length: 60 }, (_, index) => `user:${index}`);
const servers = ["A", "B", "C"].map((tag) => ({ name: `cache-${tag.toLowerCase()}`, tag }));
const hashed = { version: 1, servers, generatedKeys: { pattern: "user:{i}", count: KEYS.length } };

test("probes land, are measured, and the shortest wins; a join takes keys only for itself", async ({ page, user }) => {
  await openOn(user, { ...hashed, scheme: "multi-probe" });
  await expect(narration(page, "sentence")).toContainText("No arc has an owner");
  await expect(page.getByTestId("tray-vnode")).toHaveCount(0);
  await expect(page.getByRole("checkbox", { name: /binary search/i })).toHaveCount(0);
  await unfold(page, "More settings");
  await enter(textbox(page, "Probes per key"), "5");
  await expect.poll(async () => (await user.scenario()).probes).toBe(5);

  const before = await user.locate(KEYS);
  await lookUp(page, "user:7");
  const told = await story(user);
  expect(told).toMatch(/Try 5 positions.*\nProbe 1:.*\nProbe 2:.*\nProbes 3 to 5:.*\nProbe \d wins.*\n.* owns it/);
  expect(told).toContain(`${before[7].owners[0]} owns it`);
  const distances = [...told.slice(told.indexOf("Probe 1:")).matchAll(/([\d.]+)\s%/g)].map((match) => Number(match[1]));
  expect(distances[3]).toBe(Math.min(...distances.slice(0, 3)));

  const dial = await dialOf(user);
  await user.press(page.getByTestId("tray-server"));
  await user.moveTo(dial.band(100));
  await expect(narration(page, "note")).toContainText("where its name hashes");
  await user.release();
  await expect(figure(page, "headline")).toContainText("cache-d joined");
  const moved = (await user.locate(KEYS)).filter(({ owners }, key) => owners[0] !== before[key].owners[0]);
  expect(new Set(moved.map(({ owners }) => owners[0]))).toEqual(new Set(["cache-d"]));
  expect(await story(user)).toMatch(new RegExp(`probes is now closer[^]*\n${moved.length} of 60 keys moved`));
});

test("a key overflows a full server and wears its true owner's colour", async ({ page, user }) => {
  // The cap is 4, so B's fifth key, at 300°, passes its point at 330° and goes to A. That fills A.
  await openOn(user, { ...byHand, scheme: "bounded-loads", loadFactor: 1.1 });
  const dial = await dialOf(user);
  expect(await keyCounts(user)).toEqual([4, 4, 2]);
  await expect(narration(page, "sentence")).toContainText("Triangles overflowed");
  await expectColours(user, [dial.band(300), "dim B"], [dial.key(300), "A"], [dial.key(280), "B"]);

  await lookUp(page, "at300");
  expect(await story(user)).toMatch(
    /Key number 9 to arrive[^]*cache-b is full.* 4 keys.*\nOverflow.*\ncache-a has room.* 2 keys.* 4\.\ncache-a owns it/,
  );
  await scrub(user, 1);
  await expectColours(user, [dial.band(315), "ink"], [dial.band(20), "ink"]);

  // The cap becomes 6, which C's two keys use up before the key at 300° arrives.
  await button(page, "Fail cache-c").click();
  await expect.poll(() => keyCounts(user)).toEqual([4, 6, 0]);
  expect(await story(user)).toMatch(/cache-c failed: .*The caps change[^]*\n2 of 10 keys lost/);

  await page.keyboard.press("Escape");
  await user.drag(dial.badge(60), dial.badge(20));
  await expect(figure(page, "headline")).toContainText("A virtual node of cache-a moved");
});

test("a key's partition and its replicas are read off, and partitions change hands whole", async ({ page, user }) => {
  await openOn(user, { ...hashed, scheme: "dynamo", partitions: 12, replicas: 2 });
  const dial = await dialOf(user);
  const [{ owners }] = await user.locate(["abc"]);
  // xxHash's published value is at 71°, in the third twelfth.
  await lookUp(page, "abc");
  expect(await story(user)).toMatch(new RegExp(`Partition 2:.*\n${owners[0]} owns it.*\nCopy 2: ${owners[1]}`));

  await page.getByTestId("tray-server").click();
  await expect(figure(page, "headline")).toContainText("cache-d joined");
  expect(await story(user)).toContain("a new owner for 3 of the 12.");
  expect((await user.stats()).servers.map((server) => server.share.toFixed(6))).toEqual(Array(4).fill("0.250000"));

  const placed = await user.locate(KEYS);
  await user.reload();
  expect(await user.locate(KEYS)).toEqual(placed);

  // A partition's tag stands for its server.
  const [band, badge] = [dial.band(15), dial.badge(15)];
  await user.press({ x: band.x + (badge.x - band.x) * 0.72, y: band.y + (badge.y - band.y) * 0.72 });
  await user.moveTo(dial.band(60));
  await expect(narration(page, "note")).toContainText("This scheme decides where things go");
  await user.moveTo(dial.off);
  await user.release();
  await expect(figure(page, "headline")).toContainText("left");
});

test("each plays with one server, and with none", async ({ page, user }) => {
  await user.open();
  for (const scheme of ["multi-probe", "bounded-loads", "dynamo"]) {
    await user.load({ ...hashed, scheme, servers: [] });
    await lookUp(page, "user:1");
    expect(await story(user)).toMatch(/No owner.*$/);
    await page.getByTestId("tray-server").click();
    await expect.poll(() => keyCounts(user)).toEqual([60]);
    expect(await story(user)).toContain("60 of 60 keys moved");
    await lookUp(page, "user:1");
    expect(await story(user)).toMatch(/cache-a owns it.*$/);
  }
});
