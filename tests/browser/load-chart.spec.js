import { details, holdings } from "./support/controls.js";
import { byHand, dialOf, expectColours, openOn } from "./support/dial.js";
import { expect, test } from "./support/fixtures.js";
import { bars, barsOutOf, button, figure, serverRow } from "./support/panels.js";

test.beforeEach(({ user }) => openOn(user, byHand));

test("the bars and figures go by keys or by share of the ring", async ({ page, user }) => {
  expect(await barsOutOf(user, 10)).toEqual({ A: 3, B: 5, C: 2 });
  // 3, 5 and 2 have a mean of 3.33 and a standard deviation of 1.247.
  await expect(figure(page, "spread")).toHaveText("37.4 %");
  await expect(figure(page, "busiest")).toHaveText(/^1\.50?\s?×$/);

  await button(page, "By share").click();
  expect(await barsOutOf(user, 20)).toEqual({ A: 5, B: 10, C: 5 });
  await expect(figure(page, "spread")).toHaveText("35.4 %");
  await expect(figure(page, "C")).toHaveText("25.0 %");
});

test("the table of many servers follows edits too", async ({ page, user }) => {
  const names = page.getByRole("table", { name: "Exact load of each server" }).getByRole("rowheader");
  await user.open();
  for (const count of [30, 31, 40]) {
    const servers = Array.from({ length: count }, (_, index) => ({ name: `node-${index}` }));
    await user.load({ version: 1, servers });
    await expect(names).toHaveText(servers.map(({ name }) => name));
  }
});

test("a table gives screen readers the same figures, and follows edits", async ({ page, user }) => {
  const cells = page.getByRole("table", { name: "Exact load of each server" }).locator("tbody tr > *");
  await expect(cells).toHaveText(
    [
      ["cache-a", "3", "25.0 %", "33.3 %"],
      ["cache-b", "5", "50.0 %", "33.3 %"],
      ["cache-c", "2", "25.0 %", "33.3 %"],
    ].flat(),
  );
  await button(page, "Fail cache-c").click();
  await expect(cells).toHaveText(
    [
      ["cache-a", "3", "25.0 %", "50.0 %"],
      ["cache-b", "7", "75.0 %", "50.0 %"],
      ["cache-c", "0", "down", "0 %"],
    ].flat(),
  );
  expect(await barsOutOf(user, 10)).toEqual({ A: 3, B: 7 });
});

test("pointing at a server on the ring, in the list or in the chart lights it in all three", async ({ page, user }) => {
  const [dial, { C: bar }] = [await dialOf(user), await bars(user)];
  const places = {
    A: () => page.mouse.move(dial.badge(60).x, dial.badge(60).y),
    B: () => serverRow(page, "B").hover(),
    C: () => page.mouse.move(bar.x, bar.y),
  };
  for (const [lit, point] of Object.entries(places)) {
    await point();
    const look = (/** @type {string} */ tag) => (tag === lit ? tag : `dim ${tag}`);
    await expectColours(user, [dial.band(20), look("A")], [dial.band(110), look("B")], [dial.band(190), look("C")]);
    await expect(page.locator("[data-lit]")).toHaveAttribute("data-server", lit);
    expect(Object.keys(await bars(user))).toEqual(["A", "B", "C"].map(look));
  }
  await page.mouse.move(0, 0);
  await expectColours(user, [dial.band(20), "A"], [dial.band(110), "B"]);
  await expect(page.locator("[data-lit]")).toHaveCount(0);
});

test("a click on a bar selects its server and lists its arcs and keys", async ({ page, user }) => {
  await user.tap((await bars(user)).B);
  await expect(details(page).getByRole("heading")).toHaveText("cache-b");
  await expect(holdings(page).getByRole("heading")).toHaveText([/cache-b/, "2 arcs", "5 keys"]);
});

test("with two copies, the figures and a server's lists count both", async ({ page, user }) => {
  await user.load({ ...byHand, replicas: 2 });
  await page.keyboard.press("Escape");
  // B comes after both A and C, so it holds everything, and each of them holds a copy of one of its arcs.
  await expect(page.getByRole("table", { name: "Exact load of each server" }).locator("tbody tr > *")).toHaveText(
    [
      ["cache-a", "5", "50.0 %", "66.7 %", "3", "25.0 %"],
      ["cache-b", "10", "100 %", "66.7 %", "5", "50.0 %"],
      ["cache-c", "5", "50.0 %", "66.7 %", "2", "25.0 %"],
    ].flat(),
  );
  await expect(figure(page, "spread")).toHaveText("35.4 %");
  await expect(figure(page, "C")).toHaveText("50.0 %");

  await serverRow(page, "C").click();
  await expect(holdings(page).getByRole("heading", { level: 3 })).toHaveText(["1 arc as first owner", "1 arc as a further copy", "5 keys"]);
  await expect(holdings(page).getByRole("button", { name: "copy · first owner B" })).toHaveCount(3);
});
