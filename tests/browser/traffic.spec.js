import { button, downloaded, named, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const outcomes = (page) => page.locator(".outcome");
const slider = (page) => page.getByRole("slider", { name: "Tick" });
const settled = (page) => expect(page.locator(".findings")).toHaveAttribute("aria-busy", "false");

/** The downloaded series, as rows by lane and then by tick. */
async function series(page) {
  await settled(page);
  const file = await downloaded(page, () => button(page, "Download these figures as CSV").click());
  const [columns, ...rows] = file.trim().split("\r\n").map((line) => line.split(","));
  const records = rows.map((cells) => Object.fromEntries(columns.map((column, at) => [column, Number(cells[at])])));
  return [records.slice(0, 120), records.slice(120)];
}

test("it plays at once, each story tells its ending at the end, and a paused run draws nothing", async ({ page, user }) => {
  await user.open();
  await button(page, "Traffic").click();
  await expect(button(page, "Pause")).toBeVisible();
  const [ring, modulo] = await series(page);
  expect(modulo[20].database_requests).toBeGreaterThan(2 * ring[20].database_requests);

  await button(page, "Falling like dominoes").click();
  await expect(outcomes(page).first()).toContainText("at the end of the run");
  await slider(page).fill("120");
  await expect(outcomes(page)).toContainText(["Servers up at the end: 0", "No server fails from overload"]);
  await button(page, "Back with old data").click();
  await slider(page).fill("120");
  await expect(outcomes(page)).toContainText([/whole run: [1-9]/, "whole run: 0"]);
  await button(page, "One hot key").click();
  await slider(page).fill("120");
  await expect(outcomes(page)).toContainText([/takes 5\d/, /takes [23]\d/]);

  await button(page, "Restart").click();
  await expect.poll(async () => Number(await slider(page).inputValue())).toBeGreaterThan(2);
  expect(await user.framesRequested()).toBeGreaterThan(0);
  await button(page, "Pause").click();
  await expect.poll(() => user.framesRequested()).toBe(0);
});

test("the user fails, restores and adds servers, and the link gives the same run", async ({ page, user, newTab }) => {
  await user.open("#view=traffic&traffic-events=none");
  const saved = await user.scenario();
  await page.getByLabel("Server", { exact: true }).selectOption("B · cache-b");
  await expect(button(page, "Restore")).toBeDisabled();
  for (const [tick, action] of [["9", "Fail"], ["39", "Restore"], ["69", "Add a server"]]) {
    await slider(page).fill(tick);
    await button(page, action).click();
    await settled(page);
  }
  await expect(page.locator(".events")).toContainText(/B fails at tick 10.*B returns at tick 40.*E joins at tick 70/);
  await unfold(page, "Traffic settings");
  await page.getByLabel("Requests", { exact: true }).selectOption("Zipf");

  const lanes = await series(page);
  expect([9, 10, 39, 40].map((tick) => lanes[0][tick].requests_B > 0)).toEqual([true, false, false, true]);
  expect([69, 70].map((tick) => lanes[0][tick].requests_E > 0)).toEqual([false, true]);
  await expect(slider(page)).toHaveAttribute("aria-valuetext", new RegExp(`database ${lanes[1][70].database_requests},`));
  expect(await user.scenario()).toEqual(saved);

  const other = await newTab();
  await other.open(await user.link());
  expect(await series(other.page)).toEqual(lanes);
});

test("it plays with an empty ring and with one server, and says when there are no keys", async ({ page, user }) => {
  await user.open("#view=traffic&traffic-speed=8");
  await user.load(named());
  await expect(page.getByText("No server is up at the start")).toBeVisible();
  await expect(button(page, "Fail")).toBeDisabled();
  await settled(page);
  await slider(page).fill("0");
  await button(page, "Add a server").click();
  const [joined] = await series(page);
  expect([joined[0].database_requests, joined[119].servers_up]).toEqual([1000, 1]);

  await user.load(named("only"));
  await button(page, "The cache avalanche").click();
  await expect(page.getByText("Tick 120 of 120")).toBeVisible({ timeout: 15_000 });
  const [alone] = await series(page);
  expect([alone[19].hit_rate > 0.9, alone[20].hit_rate]).toEqual([true, 0]);

  await unfold(page, "Traffic settings");
  await page.getByLabel("Requests", { exact: true }).selectOption("The keys’ own weights");
  await expect(page.getByText("no keys to ask for")).toBeVisible();
});

test("a lane under Cassandra says that its tokens are drawn", async ({ page, user }) => {
  await user.open("#view=traffic");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(page.getByText("drawn at random")).toHaveCount(0);
  await page.locator(".lane.second select").selectOption({ label: "Cassandra" });
  await expect(page.getByText("drawn at random")).toBeVisible();
});
