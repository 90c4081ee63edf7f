import { button, downloaded, fragmentOf, named } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const scene = { ...named("a", "b", "c", "d"), vnodes: 3, generatedKeys: { count: 200 } };

const finding = (page) => page.locator('.findings[aria-busy="false"] .finding');
const choose = (page, label, option) => page.getByRole("combobox", { name: label, exact: true }).selectOption({ label: option });
const open = (user, scenario, options = "") => user.open(`${fragmentOf(scenario)}&view=experiments${options}`);

/** The first table's download, as one object for each row. */
async function figures(page) {
  await expect(finding(page)).toBeVisible();
  const file = await downloaded(page, () => button(page, "Download these figures as CSV").first().click());
  const [headings, ...rows] = file.trim().split("\r\n").map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(row.map((cell, column) => [headings[column], cell])));
}

/** Whether each chart has anything drawn in it. */
const drawn = (page) =>
  page.locator("canvas.chart").evaluateAll((charts) =>
    charts.map((chart) => chart.getContext("2d").getImageData(0, 0, chart.width, chart.height).data.some(Boolean)),
  );

test("the spread follows the formula, in the table, in CSV and from the link", async ({ page, user, newTab }) => {
  await user.open();
  await user.load(scene);
  await button(page, "Experiments").click();
  await choose(page, "Trials", "100");
  await expect(page.locator(".basis")).toContainText("100 trials");
  const rows = await figures(page);
  expect(rows).toHaveLength(11);
  for (const { vnodes, spread, standard_error } of rows) {
    expect(Math.abs(spread - Math.sqrt(3 / (4 * vnodes + 1)))).toBeLessThan(3.5 * standard_error);
  }
  await expect(page.locator(".notes li")).toHaveText([/ 100 virtual nodes” holds/, / 200 virtual nodes” does not hold/, / 1,000 virtual nodes” holds/]);
  expect(await drawn(page)).toEqual([true, true]);
  await page.locator("summary", { hasText: "Figures by virtual nodes" }).click();
  await expect(page.getByRole("row").nth(1).getByRole("cell").nth(2)).toHaveText("77.5 %");

  const other = await newTab();
  await other.open(await user.link());
  expect(await figures(other.page)).toEqual(rows);
});

test("the other four experiments play, and leave the scenario alone", async ({ page, user }) => {
  await open(user, scene, "&experiment=needed&needed-trials=20&growth-trials=10&growth-servers=10");
  const saved = await user.scenario();
  expect((await figures(page)).at(-1)).toMatchObject({ servers: "50", formula: "98", trials: "20" });
  await choose(page, "What to limit", "Busiest ÷ mean");
  await expect(finding(page)).toContainText("the busiest server within 10");

  await button(page, "How many keys move?").click();
  await button(page, "Directory").click();
  await expect(finding(page)).toContainText("Directory 0");
  const last = (await figures(page)).at(-1);
  expect(Number(last.modulo)).toBeCloseTo(0.9, 1);
  expect(Number(last.jump)).toBeCloseTo(0.1, 1);

  await button(page, "Which hash?").click();
  // There are 12 labels beside the keys.
  await expect(finding(page)).toContainText("10,012 texts");
  await button(page, "Try sequential addresses").click();
  await expect(finding(page)).toContainText(/2,000 texts.*java-hashcode/);
  expect((await figures(page)).filter(({ nanoseconds }) => nanoseconds > 0)).toHaveLength(10);

  await button(page, "Who takes over?").click();
  await choose(page, "Server that fails", "c");
  await expect(finding(page)).toContainText("3 of the 3");
  const heirs = await figures(page);
  expect(heirs.map(({ server }) => server)).toEqual(["a", "b", "d"]);
  expect(heirs.map(({ with_one }) => with_one).sort()).toEqual(["0", "0", "1"]);
  expect(await drawn(page)).toEqual([true, true, true]);
  expect(await user.scenario()).toEqual(saved);
});

test("a long run shows results as they come, and keeps them when it is cancelled", async ({ page, user }) => {
  await open(user, scene, "&spread-servers=100&spread-trials=5000");
  const basis = page.locator(".basis");
  await expect(basis).not.toHaveText(await basis.innerText());
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByText("Stopped early.")).toBeVisible();
  const [{ trials }] = await figures(page);
  expect(Number(trials)).toBeLessThan(5000);
  await expect(basis).toContainText(`from ${trials} trials`);

  await button(page, "Run again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Sandbox").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
});

for (const [names, lack] of [[[], "No server is up"], [["only"], "One server owns everything"]]) {
  test(`with ${names.length} servers and no keys, each experiment runs or says what it lacks`, async ({ page, user }) => {
    await open(user, named(...names), "&spread-trials=10&needed-trials=10&growth-trials=10&growth-servers=10&hashes-texts=keys");
    for (const question of ["How even?", "Who takes over?"]) {
      await button(page, question).click();
      await expect(page.getByText(lack)).toBeVisible();
      await button(page, "Try ten servers").click();
      await expect(finding(page)).toContainText(/10 servers|of the 9/);
    }
    await button(page, "How many virtual nodes?").click();
    await expect(finding(page)).toContainText("50 servers need");
    await button(page, "How many keys move?").click();
    await expect(finding(page)).toContainText("When server 10 joins");
    await button(page, "Which hash?").click();
    await expect(page.getByText("no such texts")).toBeVisible();
  });
}
