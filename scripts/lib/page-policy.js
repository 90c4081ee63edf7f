// Edits the Content-Security-Policy of a built page.

import { createHash } from "node:crypto";

/**
 * The source that lets exactly this inline script or style sheet through.
 * @param {string} contents
 */
export const hashSource = (contents) => `'sha256-${createHash("sha256").update(contents).digest("base64")}'`;

/**
 * @param {string} page
 * @param {string} directive
 * @param {(sources: string) => string} change
 */
export function withSources(page, directive, change) {
  const pattern = new RegExp(`(?<=\\s${directive} )[^;"]*`);
  if (!pattern.test(page)) throw new Error(`The page's policy has no ${directive}.`);
  return page.replace(pattern, change);
}
