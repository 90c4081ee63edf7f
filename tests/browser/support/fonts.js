// A wide and a narrow font. The page uses the system's, so its layout must hold in both.

import { readFileSync } from "node:fs";

/** @typedef {"the system's font" | "a wide font" | "a narrow font"} Font */

/** The fonts come from npm, so that they are the same on every machine. */
const PACKAGES = { "a wide font": "dejavu-sans", "a narrow font": "roboto-condensed" };
const WEIGHTS = ["400", "700"];

/** @type {Font[]} */
export const FONTS = ["a wide font", "a narrow font", "the system's font"];

const FACES = Object.entries(PACKAGES).flatMap(([font, name]) =>
  WEIGHTS.map((weight) => {
    const file = new URL(`../../../node_modules/@fontsource/${name}/files/${name}-latin-${weight}-normal.woff2`, import.meta.url);
    return { font, weight, base64: readFileSync(file, "base64") };
  }),
);

/**
 * Loads the fonts into the open page, and gives a function that switches between them.
 * They take the name of the page's first choice of font, so that text in monospace stays as it is.
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<(font: Font) => Promise<void>>}
 */
export async function loadFonts(page) {
  const loaded = await page.evaluateHandle((faces) => {
    const family = getComputedStyle(document.documentElement).fontFamily.split(",")[0].replaceAll('"', "");
    return Promise.all(
      faces.map(async ({ font, weight, base64 }) => {
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        return { font, face: await new FontFace(family, bytes, { weight }).load() };
      }),
    );
  }, FACES);
  return (chosen) =>
    loaded.evaluate((faces, chosen) => {
      document.fonts.clear();
      for (const { font, face } of faces) if (font === chosen) document.fonts.add(face);
    }, chosen);
}
