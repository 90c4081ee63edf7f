import { byHand, dialOf, expectColours, nameOfColour, openOn, positionAt } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { button, figure, lookUp, narration, played, scrub, stepTitles, stopClock, timeline } from "./support/panels.js";

const WALK = ["Hash the key", "Land on the ring", "Go clockwise", "Reach a virtual node", "cache-a owns it"];

test("a lookup travels clockwise along the ring and through 0", async ({ page, user }) => {
  await openOn(user, byHand);
  const dial = await dialOf(user);
  await lookUp(page, "at345");
  const way = [352, 5, 20, 35, 50];
  const spots = [...way, 335, 75].map(dial.band);
  const lengths = [];
  for (const percent of [36, 42, 45, 48, 51, 58]) {
    await scrub(user, percent / 100);
    const inked = await Promise.all(spots.map(async (spot) => nameOfColour(await user.colourAt(spot)) === "ink"));
    const length = inked.filter(Boolean).length;
    expect(inked, "the trail is unbroken from the key").toEqual(spots.map((_, index) => index < length));
    lengths.push(length);
  }
  expect(lengths).toEqual(lengths.toSorted());
  expect([lengths[0], lengths.at(-1)]).toEqual([0, way.length]);
  expect(new Set(lengths).size).toBeGreaterThan(3);
  await scrub(user, 0.5);
  await expect(narration(page, "sentence")).toContainText("wrap through 0");
});

test("a click on a key looks it up, step by step", async ({ user }) => {
  await openOn(user, byHand);
  await user.tap((await dialOf(user)).key(30));
  expect(await stepTitles(user)).toEqual(WALK);
});

test("a typed key is hashed and found without being added", async ({ page, user }) => {
  await openOn(user, byHand);
  const before = await user.scenario();
  await lookUp(page, "abc");
  await scrub(user, 0.1);
  // xxHash's published value, 0x32D153FF, is at 71°.
  await expect(narration(page, "sentence")).toContainText("852,579,327");
  await scrub(user, 1);
  await expect(narration(page, "title")).toHaveText("cache-b owns it");
  expect(await user.scenario()).toEqual(before);
});

test("replicas go on clockwise, past servers that have a copy", async ({ page, user }) => {
  const [a, b, c] = byHand.servers;
  // B stays at 330° and 150°.
  const servers = [{ ...a, pins: { 0: positionAt(240) } }, b, { ...c, pins: { 0: positionAt(180) } }];
  await openOn(user, { ...byHand, servers, replicas: 2 });
  const dial = await dialOf(user);
  await lookUp(page, "at300");
  await scrub(user, 1);
  await expect(narration(page, "title")).toHaveText("Copy 2: cache-c");
  await expect(narration(page, "sentence")).toContainText("skips 1 virtual node");
  await expectColours(user, [dial.band(315), "ink"], [dial.band(90), "ink"], [dial.band(200), "dim A"]);
});

test("the binary search probes instead of walking, and finds the same owner", async ({ page, user }) => {
  await openOn(user, byHand);
  await lookUp(page, "at345");
  await page.getByLabel("Binary search").check();
  // Four points, all before the key: the third and then the fourth are probed.
  expect(await stepTitles(user)).toEqual(WALK.toSpliced(2, 1, "Binary search", "Binary search"));
});

test("the next edit interrupts a lookup", async ({ page, user }) => {
  await openOn(user, byHand);
  await lookUp(page, "at345");
  await button(page, "Fail cache-a").click();
  await expect(figure(page, "headline")).toContainText("cache-a failed");
  await scrub(user, 1);
  await expect(narration(page, "title")).toHaveText("3 of 10 keys lost");
});

test.describe("on a stopped clock", () => {
  /** @type {(name: string, milliseconds: number) => Promise<number>} Gives the timeline's value afterwards. */
  let pressAndWait;

  test.beforeEach(async ({ page, user }) => {
    await page.clock.install();
    await openOn(user, byHand);
    await stopClock(page);
    await lookUp(page, "at345");
    pressAndWait = async (name, milliseconds) => {
      await button(page, name).press("Enter");
      await page.clock.runFor(milliseconds);
      return Number(await timeline(page).inputValue());
    };
  });

  test("it plays by itself, pauses, resumes, skips and replays", async ({ page }) => {
    await page.clock.runFor(400);
    const paused = await pressAndWait("Play or pause", 50);
    expect(paused).toBeGreaterThan(0);
    await page.clock.runFor(400);
    await expect(timeline(page)).toHaveValue(String(paused));
    expect(await pressAndWait("Play or pause", 400)).toBeGreaterThan(paused);
    expect(await pressAndWait("Skip to the end", 50)).toBe(200);
    expect(await pressAndWait("Replay", 200)).toBeLessThan(paused);
  });

  test("a step forward plays one step and stops, and a step back returns", async ({ page }) => {
    await page.getByLabel("Speed").selectOption("4×");
    const first = await pressAndWait("Step forward", 600);
    await expect(narration(page, "title")).toHaveText(WALK[0]);
    await pressAndWait("Step forward", 600);
    await expect(narration(page, "title")).toHaveText(WALK[1]);
    expect(await pressAndWait("Step back", 50)).toBe(first);
  });

  test("at 4× it covers four times as much", async ({ page }) => {
    const normal = await pressAndWait("Replay", 800);
    await page.getByLabel("Speed").selectOption("4×");
    expect((await pressAndWait("Replay", 800)) / normal).toBeCloseTo(4, 0);
  });
});

test("under reduced motion each step appears finished, and each press shows another", async ({ page, user }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openOn(user, byHand);
  await lookUp(page, "at345");
  await scrub(user, 0.38);
  await expect(narration(page, "title")).toHaveText(WALK[2]);
  await expectColours(user, [(await dialOf(user)).band(50), "ink"]);
  await scrub(user, 0);
  for (const title of WALK.slice(1)) {
    await button(page, "Step forward").press("Enter");
    await expect(narration(page, "title")).toHaveText(title);
  }
});

test("an idle page requests no frames, whether paused or finished", async ({ page, user }) => {
  await user.open();
  await expect.poll(() => user.framesRequested()).toBe(0);
  await page.getByLabel("Speed").selectOption("0.25×");
  await lookUp(page, "abc");
  expect(await user.framesRequested()).toBeGreaterThan(0);
  await scrub(user, 0.99);
  await expect.poll(() => user.framesRequested()).toBe(0);
  await button(page, "Play or pause").press("Enter");
  await expect.poll(() => played(user)).toBe(1);
  await expect.poll(() => user.framesRequested()).toBe(0);
});
