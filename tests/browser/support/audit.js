// Checks of whatever the page now shows. Each gives a list of faults, in words.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** @typedef {import("@playwright/test").Page} Page */

/** Every audited screen is sent this, so the minified build saves time. */
const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
/** The longest round passes 300 keys and every setting. */
const MOST_TAB_STOPS = 600;

/** @param {Page} page */
export async function axeViolations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE_SOURCE);
  return page.evaluate(async (tags) => {
    /** @type {import("axe-core").AxeResults} */
    const { violations, passes } = await Reflect.get(window, "axe").run({ runOnly: tags, resultTypes: ["violations"] });
    if (!passes.some(({ id }) => id === "color-contrast")) return ["axe did not measure any contrast"];
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`));
  }, TAGS);
}

/**
 * The spacing that WCAG 1.4.12 lets a reader impose.
 * @param {Page} page
 */
export function widenTextSpacing(page) {
  return page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`
      * { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important; }
      p { margin-bottom: 2em !important; }`);
    document.adoptedStyleSheets = [sheet];
  });
}

/**
 * Sideways scrolling, text that is cut off or spills from its button, and small targets.
 * @param {Page} page
 */
export function layoutFaults(page) {
  return page.evaluate(() => {
    const faults = [];
    const scope = document.querySelector("dialog[open]") ?? document.body;
    const describe = (/** @type {Element} */ element) => element.outerHTML.slice(0, 140);
    if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
    for (const element of scope.querySelectorAll("*")) {
      const style = getComputedStyle(element);
      if (!element.checkVisibility() || element.closest(".unseen") || style.clipPath !== "none") continue;
      // A shortened name is whole in its tooltip and its details. Tables may scroll.
      const mayOverflow = element.matches("input, textarea, select, .scrolls, .list ul") || style.textOverflow === "ellipsis";
      const isBounded = element.matches("button") || style.overflowX !== "visible";
      const isTooWide = element.scrollWidth > element.clientWidth + 1;
      const isTooTall = element.scrollHeight > element.clientHeight + 1 && style.overflowY !== "auto";
      if (isBounded && !mayOverflow && (isTooWide || isTooTall)) faults.push(`does not fit: ${describe(element)}`);
      if (element.matches("button, summary, select, input, textarea")) {
        const { width, height } = (element.closest("label") ?? element).getBoundingClientRect();
        if (Math.min(width, height) < 23.5) faults.push(`under 24 px: ${describe(element)}`);
      }
    }
    if (scope.matches("dialog") && scope.scrollWidth > scope.clientWidth + 1) faults.push("the dialog scrolls sideways");
    return faults;
  });
}

/**
 * Tabs once round the page. Every control must be reached, in sight, uncovered and outlined.
 * @param {Page} page
 */
export async function focusFaults(page) {
  // Smooth scrolling would still be on its way.
  await page.emulateMedia({ reducedMotion: "reduce" });
  const walk = await page.evaluateHandle(() => {
    const scope = document.querySelector(":popover-open, dialog[open]") ?? document.body;
    // A simulation that is playing may enable a control behind the focus.
    return { scope, disabled: new Set(scope.querySelectorAll(":disabled")), stops: new Set(), faults: /** @type {string[]} */ ([]) };
  });
  for (let stop = 0, isRound = false; !isRound; stop++) {
    if (stop === MOST_TAB_STOPS) return ["Tab does not come round again"];
    await page.keyboard.press("Tab");
    isRound = await walk.evaluate(({ scope, stops, faults }) => {
      const element = document.activeElement;
      if (!element || element === document.body || !scope.contains(element)) return false;
      if (stops.has(element)) return true;
      stops.add(element);
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const across = (/** @type {number} */ part) => Math.max(left, 0) * (1 - part) + Math.min(right, innerWidth) * part;
      const down = (/** @type {number} */ part) => Math.max(top, 0) * (1 - part) + Math.min(bottom, innerHeight) * part;
      const covers = [0.1, 0.5, 0.9].map((part) => document.elementFromPoint(across(part), down(part)));
      // Escape dismisses a notice without moving the focus. The cover of the clients' picture is transparent.
      const isHarmless = (/** @type {Element | null} */ cover) => cover?.closest(element.id === "ring" ? ".notice, .clients .cover" : ".notice");
      if (!covers.some((cover) => element.contains(cover) || isHarmless(cover))) faults.push(`hidden: ${element.outerHTML.slice(0, 140)}`);
      const outlined = [element, element.parentElement ?? element].map((one) => getComputedStyle(one));
      if (!outlined.some((style) => style.outlineStyle !== "none" && parseFloat(style.outlineWidth) >= 2)) {
        faults.push(`no outline: ${element.outerHTML.slice(0, 140)}`);
      }
      return false;
    });
  }
  return walk.evaluate(({ scope, disabled, stops, faults }) => {
    // The rows of a long list come and go, and the ring selects an item as the focus passes.
    const controls = [...scope.querySelectorAll(":is(button, summary, select, input, textarea, a[href]):not(:disabled, .list *, .inspector *, .holdings *)")];
    const missed = controls.filter((control) => control.checkVisibility({ visibilityProperty: true }) && !stops.has(control) && !disabled.has(control));
    return [...faults, ...missed.map((control) => `not reached: ${control.outerHTML.slice(0, 140)}`)];
  });
}
