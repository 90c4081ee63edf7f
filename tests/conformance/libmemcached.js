// A small libmemcached client stores each key in one of several memcached.

import { execFileSync } from "node:child_process";
import { holders, NOBODY, scouts, startCaches } from "./memcached.js";

/** scripts/conformance compiles it from store.c. */
const client = "target/conformance/store";

const CONSISTENT = "--DISTRIBUTION=consistent";
const hashes = ["MD5", "FNV1_64", "FNV1A_64", "FNV1_32", "FNV1A_32", "MURMUR", "JENKINS"];

/** Option strings, in which `equal` and `weighted` stand for the servers. `dead` kills one of them. */
const optionStrings = [
  "weighted",
  "equal CONSISTENT",
  "CONSISTENT weighted",
  "weighted dead",
  "weighted CONSISTENT dead",
  "equal --SORT-HOSTS --HASH=CRC",
  "CONSISTENT --HASH=md5 weighted dead",
  "CONSISTENT weighted --DISTRIBUTION=modula --HASH=md5",
  ...hashes.map((hash) => `CONSISTENT --HASH=${hash} equal`),
  "--HASH=FNV1A_64 CONSISTENT weighted",
].map((options) => options.replace("CONSISTENT", CONSISTENT).split(" "));

/** @type {import("./run.js").System["trial"]} */
async function tryOptions(index, draw, rig, keys) {
  const options = optionStrings[index];
  const servers = draw.servers({ count: draw.between(4, 9), heaviest: 6, usualPort: 11211 });
  const isWeighted = options.includes("weighted");
  servers[1].weight += 1;
  const listed = servers.map(({ address, weight }) => `--SERVER=${address}${isWeighted ? `/?${weight}` : ""}`);
  const words = options.filter((word) => word !== "dead");
  const configuration = words.flatMap((word) => (word.startsWith("--") ? word : listed)).join(" ");
  const dead = options.includes("dead") ? servers.slice(0, 1) : [];

  const caches = await startCaches(rig, servers, dead);
  execFileSync(client, [configuration], { input: [...scouts, ...keys, ""].join("\n"), timeout: 60_000 });
  const down = dead.map(({ address }) => address);
  // What no live server holds was sent to the dead one.
  const owners = (await holders(caches, keys)).map((owner) => (owner === NOBODY && down[0]) || owner);
  return { configuration, traits: [`${servers.length} servers`, options.join(" ")], owners, down };
}

/** @type {import("./run.js").System} */
export const libmemcached = {
  name: "libmemcached",
  version: [client, "--version"],
  shortTrials: 8,
  fullTrials: 28,

  async trial(number, draw, rig, keys) {
    // Bare lists and option strings take turns, until the lists run out.
    const index = Math.floor(number / 2);
    if (number >= 24) return tryOptions(number - 12, draw, rig, keys);
    if (number % 2 === 1) return tryOptions(index, draw, rig, keys);
    const equal = index % 6 === 0;
    const dead = index % 3 === 2 ? 1 : 0;
    const heaviest = dead ? 5 : draw.pick([4, 1000]);
    const shape = equal ? { count: index === 0 ? 25 : 47, heaviest: 1 } : { count: draw.between(3, 14), heaviest };
    const servers = draw.servers({ ...shape, usualPort: 11211 });
    const entries = servers.map(({ host, port, address, weight }) => {
      if (weight > 1) return `${address}:${weight}`;
      return draw.pick([`${address}:1`, address, port === 11211 ? host : address]);
    });
    const configuration = entries.join(draw.pick([",", ", "]));
    const ejected = servers.slice(0, dead);

    const caches = await startCaches(rig, servers, ejected);
    execFileSync(client, [configuration], { input: [...scouts, ...keys, ""].join("\n"), timeout: 60_000 });
    const names = new Map(servers.map(({ address }, place) => [address, entries[place].split(":", 2).join(":")]));
    /** @param {string} address */
    const asWritten = (address) => names.get(address) ?? address;
    return {
      configuration,
      traits: [`${servers.length} ${equal ? "equal" : "weighted"} servers`, dead > 0 && `${dead} ejected`],
      owners: (await holders(caches, keys)).map(asWritten),
      down: ejected.map(({ address }) => asWritten(address)),
    };
  },
};
