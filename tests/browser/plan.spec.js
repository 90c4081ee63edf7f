import { QUARTER, button, chooseFromMenu, downloaded, expectServers, fixture, handPlaced, named, notice } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const total = (page) => page.locator("#plan-total");
const card = (page, title) => page.locator(".card").filter({ has: page.getByRole("heading", { name: title }) });
const cells = (scope, name) => scope.getByRole("row").filter({ has: scope.page().getByRole("rowheader", { name }) }).getByRole("cell");

/** RFC 4180, with a cell of the form ="text" read as a spreadsheet shows it. */
function rowsOf(file) {
  const rows = [[]];
  for (const [, quoted, plain, end] of file.slice(1).matchAll(/(?:"((?:[^"]|"")*)"|([^,"\r\n]*))(,|\r\n)/gy)) {
    rows.at(-1).push(plain ?? quoted.replaceAll('""', '"').replace(/^="(.*)"$/, "$1"));
    if (end !== ",") rows.push([]);
  }
  return rows.slice(1, -1);
}

async function exported(page, name) {
  await chooseFromMenu(page, "Export as CSV…");
  const file = await downloaded(page, () => button(page.getByRole("dialog"), `${name} CSV`).click());
  expect(file[0]).toBe("\ufeff");
  return file;
}

async function hold(user, scenario) {
  await user.open();
  await user.load(scenario);
  await expect(button(user.page, "Plan")).toHaveCount(0);
  await chooseFromMenu(user.page, "Plan a change");
  await expect(total(user.page)).toContainText("This is the baseline");
}

test("edits add up during a drag, survive a reload, and can be taken back, rebased and dropped", async ({ page, user }) => {
  await hold(user, handPlaced);
  await user.press(page.getByTestId("tray-server"));
  await user.moveTo(await user.screenPoint(2 * QUARTER));
  await expect(total(page)).toContainText("2 of 10 keys would move");
  await user.release();
  const planned = await user.scenario();
  planned.servers[0].name = "东";
  await user.load(planned);
  planned.servers[1].down = true;
  await user.load(planned);
  const sentence = /^7 of 10 keys would move \(70.0\s%\). 75.0\s% of the hash space/;
  await expect(total(page)).toHaveText(sentence);
  await user.reload();
  await expect(total(page)).toHaveText(sentence);

  await button(page, "See the plan").click();
  await expect(cells(card(page, "Before and after"), "was east")).toHaveText([/^25.0/, /^7[45]/, "3", "8", "+5"]);
  await expect(cells(card(page, "From whom to whom"), "west")).toHaveText(["5", "2", "7"]);
  await expect(card(page, "Ranges that change owner").getByRole("listitem")).toHaveText([/^1,073,741,824 –/, /4,294,967,295/]);
  await expect(card(page, "Keys that move").locator(".subject")).toHaveText(["k3", "k4", "k5", "k6", "k7", "k8", "k9"]);

  await button(page, "Return to the baseline").click();
  await expectServers(user, ["east", "west"]);
  await expect(card(page, "From whom to whom")).toContainText("Nothing moves");
  await button(page, "Undo").click();
  await expect(page.locator(".totals .large").first()).toHaveText("7");
  await button(page, "Make this the baseline").click();
  await expect(page.locator(".totals .large").first()).toHaveText("0");
  await button(page, "Drop the baseline").click();
  await expect(page.getByTestId("ring")).toBeVisible();
  await user.reload();
  await expect(button(page, "Plan")).toHaveCount(0);
  await expectServers(user, ["东", "west", "cache-c"]);
  await chooseFromMenu(page, "Earlier work…");
  await button(page, "Open").click();
  await expectServers(user, ["east", "west"]);
});

test("a change of scheme among hundreds of servers stays readable, and its file agrees with every lookup", async ({ page, user }) => {
  const scene = { ...named(...Array.from({ length: 300 }, (_, index) => `s${index}`)), generatedKeys: { count: 3000 } };
  const keys = Array.from({ length: 3000 }, (_, index) => `user:${index}`);
  await hold(user, scene);
  const before = await user.locate(keys);
  await user.load({ ...scene, scheme: "jump" });
  const after = await user.locate(keys);
  const moves = keys.map((key, nth) => [key, before[nth].owners[0], after[nth].owners[0]]).filter(([, from, to]) => from !== to);

  await button(page, "Plan").click();
  await expect(card(page, "From whom to whom").getByRole("row")).toHaveCount(10);
  await expect(cells(card(page, "From whom to whom"), "Total").last()).toHaveText(moves.length.toLocaleString("en"));
  await expect(page.locator(".totals")).toContainText("estimated from the keys");
  await expect(card(page, "Ranges that change owner")).toContainText("Under Jump hash");
  await page.getByLabel("Find a server").fill("s299");
  await expect(card(page, "Before and after").getByRole("row")).toHaveCount(2);
  const rows = rowsOf(await exported(page, "Plan")).filter(([kind]) => kind === "key");
  expect(rows.map((row) => [row[7], row[1], row[2]]).sort()).toEqual(moves.sort());
});

test("assignments and shares export without a baseline, with names and 64-bit positions whole", async ({ page, user }) => {
  const keys = ["007", "1e5", "2024-01-02", "TRUE", "用户,\"甲\"\n", "=1+1"];
  await user.open();
  await user.load({ ...named("缓存一", "缓存二"), scheme: "jump", keys: keys.map((name) => ({ name })) });
  const [file, located] = [await exported(page, "Assignments"), await user.locate(keys)];
  const written = keys.with(-1, "'=1+1");
  expect(rowsOf(file)).toEqual(located.map(({ position, owners }, nth) => [written[nth], position, "hashed", ...owners]));
  expect(file).toContain(`"=""007""","=""${located[0].position}"""`);
  const { servers } = await user.stats();
  const shares = rowsOf(await exported(page, "Shares")).map(([name, , keys, share]) => ({ name, keys: Number(keys), share: Number(share) }));
  expect(shares).toEqual(servers.map(({ name, keys, share }) => ({ name, keys, share })));
});

test("a version 1 baseline opens, one that cannot be read is kept, and one too large to store is reported", async ({ page, user }) => {
  const reloadWith = async (stored) => {
    await page.evaluate((stored) => sessionStorage.setItem("ringside:baseline", stored), stored);
    await user.reload();
  };
  await user.open();
  await user.load({ ...handPlaced, keys: [{ name: "low", pin: 5 }] });
  await reloadWith(fixture("baseline.json"));
  await expect(total(page)).toHaveText("No key changed owner. Not counted: 2 keys removed.");

  await reloadWith("???");
  await expect(total(page)).toContainText("There is no total");
  await button(page, "Drop the baseline").click();
  expect(await page.evaluate(() => Object.values(localStorage).filter((entry) => entry.endsWith("\n???")))).toHaveLength(1);

  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size /= 2) {
      try {
        sessionStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // Too much: a smaller piece may still fit.
      }
    }
  });
  await chooseFromMenu(page, "Plan a change");
  await expect(notice(page)).toContainText("a reload would lose it");
});
