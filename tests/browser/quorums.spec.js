import { button } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

test("a student chooses R and W for three copies, and writes while a holder is down", async ({ page, user }) => {
  const title = page.locator(".told h3");
  const choose = (name, value) => page.getByRole("combobox", { name }).selectOption(value);
  const press = async (name) => {
    await page.locator(".actions").getByRole("button", { name, exact: true }).click();
    await page.locator(".turns button").last().click();
  };
  await user.open();
  await user.load({ version: 1, replicas: 3, servers: ["a", "b", "c", "d"].map((name) => ({ name })), keys: [{ name: "cart" }] });
  await page.getByTestId("lookup-input").fill("cart");
  await page.keyboard.press("Enter");
  await expect(page.locator(".inspector .owner")).toHaveCount(3);
  const [first, second, third] = await page.locator(".inspector .owner .badge").allTextContents();
  await button(page, "Follow it through a quorum").click();
  await expect(title).toHaveText(`The key “cart” is held by ${first}, ${second} and ${third}`);

  await press(`Fail ${third}`);
  await press("Write");
  await expect(title).toHaveText("The write succeeds");
  await expect(page.locator("#quorum")).toHaveAccessibleName(`${first} has v2, ${second} has v2, ${third} has v1 (down)`);
  await choose("Write W", "3");
  await expect(title).toHaveText("The write is refused");
  await choose("Write W", "4");
  await expect(page.locator(".shown .refusal")).toContainText("W = 4 is more than N = 3");
  await choose("Write W", "2");
  await press(`Restore ${third}`);
  await press("Read");
  await expect(title).toHaveText("The read is fresh");
  await choose("Read R", "1");
  await expect(title).toHaveText("The read is stale");
  await page.locator(".transport button").nth(1).click();
  await expect(title).toHaveText("The client reads");

  await user.reload();
  await page.locator(".turns button").last().click();
  await expect(page.locator(".turns b")).toHaveText(["Acknowledged: v2", "Stale: v1"]);
});
