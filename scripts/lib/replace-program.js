// node replace-program.js DIST BINDINGS FIRST SHARED COURSE EXTRAS: puts the split program in place of Trunk's.
//
// The offline worker relies on new bytes never appearing under an old name, so the files are named
// after their final contents. They only work together, so they share one hash.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const LATER_FILES = ["shared", "course", "extras"];
const ENDINGS = [".js", "_bg.wasm", ...LATER_FILES.map((id) => `_${id}.wasm`)];

const [dist, ...sources] = process.argv.slice(2);
const contents = sources.map((source) => readFileSync(source));
const stem = `ringside-${createHash("sha256").update(Buffer.concat(contents)).digest("hex").slice(0, 16)}`;

const trunkStem = readdirSync(dist).find((name) => name.endsWith("_bg.wasm"))?.replace("_bg.wasm", "");
if (!trunkStem) throw new Error(`Trunk left no program in ${dist}.`);

ENDINGS.forEach((ending, index) => {
  rmSync(path.join(dist, trunkStem + ending), { force: true });
  writeFileSync(path.join(dist, stem + ending), contents[index]);
});

const pagePath = path.join(dist, "index.html");
const links = LATER_FILES.map((id) => `<link id="${id}" href="./${stem}_${id}.wasm">`).join("");
writeFileSync(pagePath, readFileSync(pagePath, "utf8").replaceAll(trunkStem, stem).replace("</head>", `${links}</head>`));
