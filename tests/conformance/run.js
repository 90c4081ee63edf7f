// Gives real programs and the built page the same configurations, and compares the owner of every key.
// scripts/conformance calls it.

import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { serveSite } from "../browser/support/server.js";
import { Draw } from "./draw.js";
import { haproxy } from "./haproxy.js";
import { libmemcached } from "./libmemcached.js";
import { nginx } from "./nginx.js";
import { redis } from "./redis.js";
import { Rig } from "./rig.js";
import { twemproxy } from "./twemproxy.js";

/**
 * @typedef {object} Outcome
 * @property {string} configuration The text that the real program read.
 * @property {(string | false | undefined)[]} traits What the trial covers.
 * @property {string[]} owners Where the real program sent each key.
 * @property {string[]} [down] Servers that were dead, which the configuration cannot say.
 * @property {string[]} [added] Servers that joined afterwards, one at a time.
 * @property {string[]} [keys] The keys that were used, if not the ones that were offered.
 *
 * @typedef {object} System
 * @property {string} name Also the scheme that its configuration must be taken for.
 * @property {string[]} version The command that prints it.
 * @property {number} shortTrials
 * @property {number} fullTrials
 * @property {(index: number, draw: Draw, rig: Rig, keys: string[]) => Promise<Outcome>} trial
 */

const { short, seed } = parseArgs({
  options: { short: { type: "boolean" }, seed: { type: "string", default: "1" } },
}).values;
const keysPerTrial = short ? 600 : 4000;
const SHOWN_DISAGREEMENTS = 5;

/** @param {string[]} command */
function versionOf([program, ...options]) {
  const { stdout, stderr } = spawnSync(program, options, { encoding: "utf8" });
  return `${stdout}${stderr}`.match(/\d+(\.\d+)+/)?.[0];
}

/**
 * Runs in the page.
 * @param {{configuration: string, down?: string[], added?: string[], keys: string[]}} trial
 * @returns {Promise<{scheme: string, owners: string[]}>}
 */
async function askRingside({ configuration, down = [], added = [], keys }) {
  const ringside = Reflect.get(globalThis, "ringside");
  await ringside.importText(configuration);
  const scenario = await ringside.scenario();
  if (down.length > 0) {
    /** @type {{name: string}[]} */
    const listed = scenario.servers;
    await ringside.load({ ...scenario, servers: listed.map((server) => ({ ...server, down: down.includes(server.name) })) });
  }
  for (const name of added) {
    const present = await ringside.scenario();
    await ringside.load({ ...present, servers: [...present.servers, { name }] });
  }
  const places = await ringside.locate(keys);
  return { scheme: scenario.scheme, owners: places.map((/** @type {{owners: string[]}} */ { owners }) => owners[0]) };
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {System} system
 * @param {number} index
 * @returns {Promise<number>} How many keys have different owners.
 */
async function compare(page, system, index) {
  const draw = new Draw(`${seed} ${system.name} ${index}`);
  const offered = draw.keys(keysPerTrial);
  const rig = new Rig();
  const kill = () => rig.kill();
  process.once("exit", kill);
  const real = await system.trial(index, draw, rig, offered).finally(() => rig.close());
  process.off("exit", kill);
  const keys = real.keys ?? offered;

  const ours = await page.evaluate(askRingside, { ...real, keys }).catch((cause) => {
    throw new Error(`Ringside refused this:\n${real.configuration}`, { cause });
  });
  if (ours.scheme !== system.name) throw new Error(`This was taken for ${ours.scheme}:\n${real.configuration}`);
  const disagreements = keys.flatMap((key, place) =>
    real.owners[place] === ours.owners[place]
      ? []
      : [`    ${key}: ${system.name} says ${real.owners[place]}, Ringside ${ours.owners[place]}`],
  );
  console.log(`  ${disagreements.length} of ${keys.length} differ: ${real.traits.filter(Boolean).join(", ")}`);
  if (disagreements.length > 0) console.log([...disagreements.slice(0, SHOWN_DISAGREEMENTS), real.configuration].join("\n"));
  return disagreements.length;
}

// Exiting, unlike being killed, ends the programs that were started.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));

const site = await serveSite("/ringside/");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
try {
  const page = await browser.newPage({ locale: "en-US", reducedMotion: "reduce" });
  await page.goto(site.url);
  await page.waitForFunction(() => "ringside" in globalThis);
  console.log(`Seed ${seed}, Chromium ${browser.version()}, memcached ${versionOf(["memcached", "-V"])}`);
  let [trials, disagreements] = [0, 0];
  for (const system of [nginx, haproxy, twemproxy, libmemcached, redis]) {
    const count = short ? system.shortTrials : system.fullTrials;
    console.log(`${system.name} ${versionOf(system.version)}: ${count * keysPerTrial} keys`);
    for (let index = 0; index < count; index++) disagreements += await compare(page, system, index);
    trials += count;
  }
  console.log(`${disagreements} disagreements on ${trials * keysPerTrial} keys in ${trials} configurations.`);
  if (disagreements > 0) process.exitCode = 1;
} finally {
  await browser.close();
  await site.close();
}
