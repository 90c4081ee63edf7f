import { button, chooseFromMenu, details, enter, expectServers, named, notice, textbox } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const FOUR = ["cache-a", "cache-b", "cache-c", "cache-d"];

test("the first screen names the subject, needs no scrolling, and leads to the first lesson", async ({ page, user }) => {
  await user.open();
  await expect(page.locator("#narration")).toContainText(/Consistent hashing.*clockwise/);
  for (const label of ["Scheme", "Hash function", "Replicas (copies of each key)", "Plan a change", "Present"]) {
    await expect(page.getByLabel(label, { exact: true })).toBeInViewport({ ratio: 1 });
  }
  await button(page, "Start the first lesson").click();
  await expect(page).toHaveURL(/lesson=/);
});

test("an example opens from the gallery with something to try, and Undo brings the work back", async ({ page, user }) => {
  await user.open();
  await user.load(named("mine"));
  await chooseFromMenu(page, "Examples…");
  await page.getByRole("link", { name: /A ring of 360/ }).click();
  await expectServers(user, ["A", "B", "C"]);
  await expect(page.locator(".to-try")).toContainText("Fail B.");
  await button(page, "Undo").click();
  await expectServers(user, ["mine"]);
  await expect(page.locator(".to-try")).toHaveCount(0);
});

test("a link opens an example once, so that a reload keeps later edits", async ({ page, user }) => {
  await user.open("#example=four-servers");
  await page.getByTestId("tray-server").click();
  await expectServers(user, [...FOUR, "cache-e"]);
  await user.reload();
  await expectServers(user, [...FOUR, "cache-e"]);
  await expect(page.locator(".to-try")).toContainText("Only banana moves");

  await enter(textbox(page, "Look up a key"), "42");
  await button(details(page), "Add to the ring").click();
  await expect.poll(async () => (await user.scenario()).keys.at(-1)).toEqual({ name: "42", pin: "42" });

  await page.evaluate(() => void (location.hash = "example=nothing"));
  await expect(notice(page)).toContainText("There is no example called “nothing”");
  await expectServers(user, [...FOUR, "cache-e"]);
});
