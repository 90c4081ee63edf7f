// The schemes without a ring, each played in its own picture.

import { named, refusalOf, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";
import { button, lookUp, narration, scrub, stepTitles } from "./support/panels.js";

/** @typedef {import("./support/user.js").User} User */

const NAMES = ["cache-a", "cache-b", "cache-c", "cache-d"];
const KEYS = Array.from({ length: 40 }, (_, index) => `user:${index}`);
/** Okabe and Ito's colours, in the order of the servers. */
const COLOURS = ["0,114,178", "230,159,0", "0,158,115", "204,121,167"];

/** The steps between hashing and the answer, and the reasons given when a server joins and when the second leaves. */
const SCHEMES = [
  { scheme: "modulo", steps: /^Take the remainder$/, join: "mod 4 becomes mod 5", leave: "mod 5 becomes mod 4" },
  { scheme: "directory", steps: /^Find its row$/, join: "No row changes", leave: "Rows are rewritten" },
  {
    scheme: "jump",
    steps: /^(Jump to bucket \d\|)+Jump past the end$/,
    join: "The row of buckets grows",
    leave: "The buckets are renumbered",
  },
  {
    scheme: "rendezvous",
    steps: /^Every server scores the key\|The highest wins$/,
    join: "The other scores stay the same",
    leave: "The other scores stay the same",
  },
  {
    scheme: "maglev",
    steps: /^(Turn \d: cache-.\|){7}Read one slot$/,
    join: "The table is filled afresh",
    leave: "The table is filled afresh",
  },
];

/** @type {(scheme: string, names: string[]) => object} */
const cluster = (scheme, names) => ({
  ...named(...names),
  scheme,
  tableSize: 7,
  generatedKeys: { pattern: "user:{i}", count: KEYS.length },
});

/** @type {(user: User) => Promise<string[]>} */
const owners = async (user) => (await user.locate(KEYS)).map((location) => location.owners[0]);

/**
 * The server whose full colour covers most of the board above the bins.
 * @param {User} user
 */
async function strongestOnBoard(user) {
  const counts = await user.page.getByTestId("ring").evaluate((/** @type {HTMLCanvasElement} */ canvas, colours) => {
    const [width, height] = [canvas.width, Math.floor(canvas.height * 0.58)];
    const copy = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(width, height).getContext("2d"));
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    const pixels = Array.from({ length: data.length / 64 }, (_, nth) => data.slice(nth * 64, nth * 64 + 3).join());
    return colours.map((colour) => pixels.filter((pixel) => pixel === colour).length);
  }, COLOURS);
  expect(Math.max(...counts)).toBeGreaterThan(10);
  return NAMES[counts.indexOf(Math.max(...counts))];
}

test.beforeEach(({ user }) => user.open());

for (const { scheme, steps, join, leave } of SCHEMES) {
  test(`${scheme} plays its own lookup, a join and a leave`, async ({ page, user }) => {
    await user.load(cluster(scheme, NAMES));
    let before = await owners(user);
    await lookUp(page, KEYS[7]);
    await scrub(user, 1);
    expect(await strongestOnBoard(user)).toBe(before[7]);
    const titles = await stepTitles(user);
    expect([titles.shift(), titles.pop()]).toEqual(["Hash the key", `${before[7]} owns it`]);
    expect(titles.join("|")).toMatch(steps);

    for (const { names, cause, reason } of [
      { names: [...NAMES, "cache-e"], cause: "cache-e joined", reason: join },
      { names: [...NAMES.toSpliced(1, 1), "cache-e"], cause: "cache-b left", reason: leave },
    ]) {
      await user.load({ ...(await user.scenario()), ...named(...names) });
      const after = await owners(user);
      const moved = after.filter((owner, index) => owner !== before[index]).length;
      const flight = moved > 0 ? ["Keys move"] : [];
      expect(await stepTitles(user)).toEqual([cause, reason, ...flight, `${moved} of 40 keys moved`]);
      before = after;
    }
  });

  test(`${scheme} plays with one server and with none, and offers nothing of the ring's`, async ({ page, user }) => {
    await user.load(cluster(scheme, ["only"]));
    await lookUp(page, "stranger");
    expect((await stepTitles(user)).at(-1)).toMatch(/^only (owns it|is next in turn)$/);

    await button(page, "Fail only").click();
    await expect(button(page, "Restore only")).toBeVisible();
    expect((await stepTitles(user)).slice(0, 2)).toEqual(["only failed", "No server is left"]);

    await user.load({ version: 1, scheme, servers: [] });
    await expect(narration(page, "sentence")).toHaveText("There are no servers. Drag one in.");
    await lookUp(page, "stranger");
    expect((await stepTitles(user)).at(-1)).toBe("No owner");

    await unfold(page, "More settings");
    await expect(page.getByTestId("tray-vnode")).toHaveCount(0);
    const words = await page.locator(".sandbox").innerText();
    // This, and "Ring" with a capital, are choices of scheme.
    expect(words.replace("Envoy ring hash", "")).not.toMatch(/\b(ring|arcs?|[Vv]irtual nodes?|Binary search|Replicas)\b/);
    expect(await refusalOf(user, "screenPoint", "0")).toContain("This scheme has no ring");
  });
}
