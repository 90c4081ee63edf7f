// node add-offline-worker.js DIST: writes the service worker that keeps the files now in DIST.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const WORKER = "offline.js";
/** This is a second copy of the site, which only those who ask for it need. */
const ONE_FILE = "ringside.html";

/** @param {string | Buffer} contents */
const digest = (contents) => createHash("sha256").update(contents).digest("base64");

const dist = process.argv[2];
const pagePath = path.join(dist, "index.html");
const link = `<link id="offline" href="./${WORKER}">`;
writeFileSync(pagePath, readFileSync(pagePath, "utf8").replace(link, "").replace("</head>", `${link}</head>`));

const names = readdirSync(dist).filter((name) => name !== WORKER && name !== ONE_FILE).sort();
const files = JSON.stringify(Object.fromEntries(names.map((name) => [name, `sha256-${digest(readFileSync(path.join(dist, name)))}`])));
const worker = readFileSync(new URL(`../../static/worker/${WORKER}`, import.meta.url), "utf8")
  .replace('VERSION = ""', `VERSION = "${digest(files).slice(0, 16)}"`)
  .replace("FILES = {}", `FILES = ${files}`);
writeFileSync(path.join(dist, WORKER), worker);
