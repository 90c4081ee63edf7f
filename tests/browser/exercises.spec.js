import { button, chooseFromMenu, details, downloaded, enter, textbox, unfold } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const form = (page) => page.getByRole("dialog", { name: "Type an exercise" });
const table = (page) => page.getByRole("table", { name: "Key table" });

/** Each row as it is read out, with one space between its words. */
const rows = (page) =>
  table(page).locator("tbody tr").evaluateAll((all) => all.map((row) => row.innerText.split(/\s+/).filter(Boolean).join(" ")));

test("servers at 100, 300 and 500 on a ring of 1,000, and one that joins at 400", async ({ page, user }) => {
  await user.open();
  await unfold(page, "More settings");
  await button(page, "Type an exercise…").click();
  await textbox(form(page), "Servers").fill("100, 300, 1500");
  await expect(form(page).locator(".refusal")).toHaveText("1,500 is outside the ring. Its 1,000 positions run from 0 to 999.");
  await expect(button(page, "Show it")).toBeDisabled();
  await textbox(form(page), "Servers").fill("100, 300, 500");
  await textbox(form(page), "Keys").fill("120 350 pear=7720");
  await button(page, "Show it").click();
  await button(page, "Key table").click();
  await expect.poll(() => rows(page)).toEqual(["120 120 given 120 given B", "350 350 given 350 given C", "pear 7,720 given 720 A"]);

  await button(page, "Type an exercise…").click();
  await expect(textbox(form(page), "Servers")).toBeFocused();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(", 400");
  await page.keyboard.press("Control+Enter");
  await expect(page.locator(".happened")).toContainText("D joined");
  await expect.poll(() => rows(page)).toEqual([
    "120 120 given 120 given B B",
    "350 350 given 350 given C moved to D",
    "pear 7,720 given 720 A A",
  ]);
  await button(table(page), "pear").click();
  await expect(details(page)).toContainText(/Given hash\s*7,720/);
  await expect(textbox(details(page), "Position")).toHaveValue("720");

  const places = async () => (await user.scenario()).servers.map(({ pins }) => Number(pins[0]));
  await button(page, "100").click();
  await expect.poll(places).toEqual([10, 30, 50, 40]);
  await enter(textbox(page, "Positions on the ring"), "2^9");
  await expect.poll(places).toEqual([52, 154, 256, 205]);
  for (let step = 0; step < 3; step++) await button(page, "Undo").click();
  await expect.poll(places).toEqual([100, 300, 500]);
});

test("eight given hashes, mod 4 and then mod 3", async ({ page, user }) => {
  const hashes = [18358617, 26143584, 18131146, 35863496, 34085809, 27581703, 38164978, 22530351];
  await page.addInitScript(() => void (navigator.clipboard.writeText = async (text) => void Reflect.set(window, "copied", text)));
  await user.open("#panel=keys");
  await chooseFromMenu(page, "Type an exercise…");
  await button(form(page), "hash mod N").click();
  await textbox(form(page), "Servers").fill("4");
  await textbox(form(page), "Keys").fill(["key\thash", ...hashes.map((hash, nth) => `key${nth}\t${hash}`)].join("\n"));
  await button(page, "Show it").click();
  await expect(table(page).getByRole("columnheader")).toHaveText(["Key", "Hash", /Owner\s*mod 4/]);

  await chooseFromMenu(page, "Type an exercise…");
  await expect(textbox(form(page), "Servers")).toHaveValue("A, B, C, D");
  await textbox(form(page), "Servers").fill("A, B, C");
  await button(page, "Show it").click();
  await expect(table(page).getByRole("columnheader")).toHaveText(["Key", "Hash", /Before\s*mod 4/, /After\s*mod 3/]);
  const holder = (hash, servers) => [hash % servers, "ABCD"[hash % servers]];
  const moves = (hash) => hash % 4 !== hash % 3;
  const spoken = (hash, nth) =>
    [`key${nth}`, hash.toLocaleString("en"), "given", ...holder(hash, 4), ...(moves(hash) ? ["moved to"] : []), ...holder(hash, 3)].join(" ");
  expect(await rows(page)).toEqual(hashes.map(spoken));

  const cells = hashes.map((hash, nth) => [`key${nth}`, hash, "given", ...holder(hash, 4), ...holder(hash, 3), moves(hash) ? "yes" : "no"]);
  const body = (text) => text.trim().split("\r\n").slice(1);
  await button(page, "Copy").click();
  expect(body(await page.evaluate(() => Reflect.get(window, "copied")))).toEqual(cells.map((row) => row.join("\t")));
  await button(page, "Only moved").click();
  const file = await downloaded(page, () => button(page, "Download these figures as CSV").click());
  expect(body(file).sort()).toEqual(cells.filter((row) => row.at(-1) === "yes").map(String));
});
