// Language and theme: the browser's, until the address or the user says otherwise.

import { button, chooseFromMenu, enter, named, refusalOf, textbox } from "./support/controls.js";
import { expect, test } from "./support/fixtures.js";

const SHARE = { en: "Share", "zh-CN": "分享" };

async function expectLanguage(page, tag) {
  await expect(page.locator("html")).toHaveAttribute("lang", tag);
  await expect(button(page, SHARE[tag])).toBeVisible();
}

for (const [locale, query, tag] of [
  ["zh-CN", "", "zh-CN"],
  ["de-DE", "", "en"],
  ["en-US", "?lang=zh", "zh-CN"],
  ["zh-CN", "?lang=en", "en"],
  ["zh-TW", "?lang=xx", "zh-CN"],
]) {
  test.describe(() => {
    test.use({ locale });
    test(`a ${locale} browser at “${query}” reads ${tag}`, async ({ page, user }) => {
      await user.open(query);
      await expectLanguage(page, tag);
    });
  });
}

test("the switch translates what is on screen, keeps the work, and is remembered", async ({ page, user }) => {
  await user.open();
  await button(page, "Fail cache-a").click();
  await enter(textbox(page, "Keys"), "?");
  await page.getByTestId("lookup-input").fill("half typed");
  const scenario = await user.scenario();
  await button(page, "中文").click();
  await expectLanguage(page, "zh-CN");
  await expect(page.getByTestId("lookup-input")).toHaveValue("half typed");
  await expect(page).toHaveTitle(/一致性哈希/);
  // Hashes and real systems keep their names, which are single words in lower case.
  const names = (await page.locator("main option").allTextContents()).filter((option) => /^[a-z][\w-]*$/.test(option));
  const lines = async () => (await page.locator("main").innerText()).split("\n").filter((line) => !names.includes(line));
  const englishWords = async () => (await lines()).join("\n").match(/\b(?!cache|hash|mod)[a-z]{3,}/g);
  await expect.poll(englishWords).toBeNull();
  expect(await user.scenario()).toEqual(scenario);
  expect(await refusalOf(user, "load", named(""))).toBe("servers[0].name：名称不能为空。");
  await user.reload();
  await expectLanguage(page, "zh-CN");
});

test("the switch wins over the address, also after a reload", async ({ page, user }) => {
  await user.open("?lang=zh");
  await button(page, "English").click();
  await user.reload();
  await expectLanguage(page, "en");
});

/** The page's background and its text must both have turned. */
async function expectTheme(page, theme) {
  const shown = () =>
    page.evaluate(() => {
      const isDark = (colour) => Number(colour.match(/\d+/g)[1]) < 128;
      const styles = [document.body, document.documentElement].map((element) => getComputedStyle(element));
      const paper = styles.map((style) => style.backgroundColor).find((colour) => colour.startsWith("rgb("));
      return { paper: isDark(paper), ink: isDark(styles[0].color) };
    });
  await expect.poll(shown).toEqual({ paper: theme === "dark", ink: theme === "light" });
}

test("the theme follows the system until the user chooses the other one", async ({ page, user }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await user.open();
  await expectTheme(page, "dark");
  await page.emulateMedia({ colorScheme: "light" });
  await expectTheme(page, "light");

  await chooseFromMenu(page, "Switch light and dark");
  await user.reload();
  await expectTheme(page, "dark");

  await chooseFromMenu(page, "Switch light and dark");
  await expectTheme(page, "light");
  await page.emulateMedia({ colorScheme: "dark" });
  await expectTheme(page, "dark");
});
