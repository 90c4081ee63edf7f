// WCAG 2.2 AA on every screen. assistance.spec.js has what takes more than looking.

import { axeViolations, focusFaults, layoutFaults, widenTextSpacing } from "./support/audit.js";
import { expect, test } from "./support/fixtures.js";
import { FONTS, loadFonts } from "./support/fonts.js";
import { SCREENS } from "./support/screens.js";

const AT_200_PERCENT = { width: 683, height: 384 };
const NARROWEST = { width: 320, height: 568 };

for (const [name, visit] of Object.entries(SCREENS)) {
  test(`${name} passes axe in both themes, works by Tab, and fits at 200 % and 320 px in any font`, async ({ page, user }) => {
    test.setTimeout(300_000);
    const expectNo = async (audit, when) => {
      await user.nextFrame();
      expect.soft(await audit(page), `${audit.name} ${when}`).toEqual([]);
    };
    await visit(user);
    const useFont = await loadFonts(page);
    const expectFit = async (when) => {
      for (const font of FONTS) {
        await useFont(font);
        await expectNo(layoutFaults, `${when} in ${font}`);
      }
    };
    await expectNo(axeViolations, "in the light theme");
    await expectFit("on a laptop");
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    await page.setViewportSize(NARROWEST);
    await expectNo(axeViolations, "in the dark theme at 320 px");
    await expectFit("at 320 px");
    await page.setViewportSize(AT_200_PERCENT);
    await expectFit("at 200 %");
    await expectNo(focusFaults, "at 200 %");
    await widenTextSpacing(page);
    await page.setViewportSize({ width: 1366, height: 768 });
    await expectFit("with wide text spacing");
  });
}

test("the audits notice what is wrong", async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => {
    document.querySelector("main").insertAdjacentHTML(
      "beforeend",
      `<button style="position:fixed;top:-99px;min-height:0;height:9px;outline:none"></button>
       <button tabindex="-1" style="width:30px">Unreachable</button>`,
    );
  });
  const faults = [await axeViolations(page), await layoutFaults(page), await focusFaults(page)].flat();
  expect(faults.map((fault) => fault.split(":")[0])).toEqual(
    expect.arrayContaining(["button-name", "under 24 px", "does not fit", "hidden", "no outline", "not reached"]),
  );
});

test("the wide and the narrow font replace the system's", async ({ page, user }) => {
  await user.open();
  const useFont = await loadFonts(page);
  async function titleWidth(font) {
    await useFont(font);
    return (await page.locator("h1").boundingBox()).width;
  }
  expect(await titleWidth("a wide font")).toBeGreaterThan(1.2 * (await titleWidth("a narrow font")));
});

// A phone zooms out of a page that is too wide, which moves every control away from the finger.
test("the header fits with all its tabs in a wide font, at the widths where it has least room", async ({ page, user }) => {
  await SCREENS["a plan in the sandbox"](user);
  const useFont = await loadFonts(page);
  await useFont("a wide font");
  for (const hasWideSpacing of [false, true]) {
    if (hasWideSpacing) await widenTextSpacing(page);
    for (const width of [800, 899, 900]) {
      await page.setViewportSize({ width, height: 700 });
      await user.nextFrame();
      expect.soft(await layoutFaults(page), `at ${width} px${hasWideSpacing ? " with wide text spacing" : ""}`).toEqual([]);
    }
  }
});
