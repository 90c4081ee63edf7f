// nutcracker stores each key in one of several memcached.

import { holders, NOBODY, scouts, startCaches } from "./memcached.js";
import { exchange, LOG } from "./rig.js";

/** `undefined` leaves the setting out. */
const hashes = [
  undefined,
  "md5",
  "murmur",
  "fnv1a_64",
  "fnv1_64",
  "fnv1a_32",
  "fnv1_32",
  "one_at_a_time",
  "crc32a",
  "crc32",
  "crc16",
  "hsieh",
  "jenkins",
];

/** @type {import("./run.js").System} */
export const twemproxy = {
  name: "twemproxy",
  version: ["nutcracker", "--version"],
  shortTrials: hashes.length,
  fullTrials: 3 * hashes.length,

  async trial(index, draw, rig, keys) {
    const [front, statistics] = [0, 1].map(() => ({ host: draw.host(), port: draw.port() }));
    const hash = hashes[index % hashes.length];
    const equal = index % 12 === 0;
    const shape = equal ? { count: 25, heaviest: 1 } : { count: draw.between(4, 9), heaviest: draw.pick([3, 10]) };
    const servers = draw.servers({ ...shape, usualPort: 11211 });
    const hasAliases = index % 2 === 1;
    const tag = [undefined, "{}", "$$"][index % 3];
    const dead = index % 7 === 1 ? [draw.pick(servers)] : [];
    const ejects = index % 14 === 1;
    const isModula = index % 5 === 3 || index === 29;
    const settings = [
      `listen: ${front.host}:${front.port}`,
      hash && `hash: ${hash}`,
      tag && `hash_tag: "${tag}"`,
      isModula ? "distribution: modula" : draw.pick(["distribution: ketama", "# ketama is the default"]),
      `auto_eject_hosts: ${ejects}`,
      "server_failure_limit: 1",
      "server_retry_timeout: 600000",
      "servers:",
      ...servers.map(({ address, weight }, place) => {
        const alias = hasAliases && draw.between(0, 4) > 0 ? ` mc${draw.between(0, 999)}-${place}` : "";
        return `  - ${address}:${weight}${alias}`;
      }),
    ];
    const configuration = `pool:\n  ${settings.filter(Boolean).join("\n  ")}\n`;

    const caches = await startCaches(rig, servers, dead);
    const options = ["-c", rig.file("nutcracker.yml", configuration), "-a", statistics.host, "-s", `${statistics.port}`];
    // Debian's build logs by default to a folder that only root may write.
    options.push("-o", rig.file(LOG, ""));
    await rig.start("nutcracker", options, [front, statistics]);
    for (const batch of [scouts, keys]) {
      const requests = batch.map((key) => `set ${key} 0 0 1\r\nx\r\n`);
      await exchange(front, requests, /./);
    }
    const traits = [
      `${servers.length} ${equal ? "equal" : "weighted"} servers`,
      isModula && "modula",
      hash ?? "default hash",
      hasAliases && "aliases",
      tag && `tag ${tag}`,
      dead.length > 0 && (ejects ? "1 ejected" : "1 dead"),
    ];
    const [owners, names] = [await holders(caches, keys), dead.map(({ address }) => address)];
    if (ejects) return { configuration, traits, owners, down: names };
    // What no live server holds was sent to the dead one.
    return { configuration, traits, owners: owners.map((owner) => (owner === NOBODY && names[0]) || owner), down: names };
  },
};
