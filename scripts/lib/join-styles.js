// node join-styles.js DIST: lets the loading screen paint as soon as the page arrives, and saves a score of requests.
//
// Its own style sheet goes into the page. The others become one file, linked at the end of the body, where it holds
// back the deferred scripts and not the first paint.

import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { hashSource, withSources } from "./page-policy.js";

const LINK = / *<link rel="stylesheet" href="\.\/([^"]+)"\/>\n/g;

const dist = process.argv[2];
const pagePath = path.join(dist, "index.html");
const page = readFileSync(pagePath, "utf8");
const names = [...page.matchAll(LINK)].map(([, name]) => name);
if (!names[0]?.startsWith("boot-")) throw new Error("The first style sheet of the page must be boot.css.");

const [boot, ...others] = names.map((name) => readFileSync(path.join(dist, name), "utf8"));
const joined = others.join("\n");
const name = `style-${createHash("sha256").update(joined).digest("hex").slice(0, 16)}.css`;
for (const replaced of names) rmSync(path.join(dist, replaced));
writeFileSync(path.join(dist, name), joined);

const relinked = page
  .replace(LINK, "")
  .replace("</head>", () => `<style>${boot}</style></head>`)
  .replace("</body>", `<link rel="stylesheet" href="./${name}"></body>`);
writeFileSync(pagePath, withSources(relinked, "style-src-elem", (sources) => `${sources} ${hashSource(boot)}`));
