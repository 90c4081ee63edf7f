// node write-one-file.js DIST: writes the whole site as DIST/ringside.html, and links the hosted page to it.
//
// Neither modules nor `fetch` work between files on a disk, so the program travels gzipped in data: addresses, and
// static/loader.js unpacks it. The policy lets through only these very scripts and styles, and no network at all.

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { hashSource, withSources } from "./page-policy.js";

const NAME = "ringside.html";

const dist = process.argv[2];
const read = (/** @type {string} */ name) => readFileSync(path.join(dist, name));
const hosted = String(read("index.html"));

/** @type {{scripts: string[], styles: string[], program: string[]}} */
const inline = { scripts: [], styles: [], program: [] };
const page = hosted
  .replace(/<link rel="icon" href="([^"]+)"\/>/, (_, name) => `<link rel="icon" href="data:image/svg+xml;base64,${read(name).toString("base64")}">`)
  .replace(/<link rel="stylesheet" href="([^"]+)">/, (_, name) => {
    inline.styles.push(String(read(name)));
    return `<style>${inline.styles.at(-1)}</style>`;
  })
  .replace(/<script src="([^"]+)" defer><\/script>/g, (_, name) => {
    inline.scripts.push(String(read(name)));
    return "";
  })
  .replace(/<link id="(bindings|wasm|shared|course|extras)"[^>]* href="([^"]+)">/g, (_, id, name) => {
    const type = id === "bindings" ? "text/javascript" : "application/wasm";
    const packed = gzipSync(read(name), { level: 9 }).toString("base64");
    inline.program.push(`<link id="${id}" data-packed="${type}" href="data:application/gzip;base64,${packed}">`);
    return "";
  })
  .replace("</body>", () => `${inline.program.join("")}${inline.scripts.map((script) => `<script>${script}</script>`).join("")}</body>`);

const left = page.match(/(?:href|src)="\.\/[^"]*"/);
if (left) throw new Error(`${NAME} would still need ${left[0]}.`);

const ownSources = {
  "script-src": ["blob:", ...inline.scripts.map(hashSource)].join(" "),
  "style-src-elem": inline.styles.map(hashSource).join(" "),
  "connect-src": "data: blob:",
  "img-src": "",
};
const sealed = Object.entries(ownSources).reduce(
  (page, [directive, own]) => withSources(page, directive, (sources) => sources.replace("'self'", own).trim()),
  page,
);
writeFileSync(path.join(dist, NAME), sealed);
writeFileSync(path.join(dist, "index.html"), hosted.replace("</head>", `<link id="one-file" href="./${NAME}"></head>`));
