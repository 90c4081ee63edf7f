// redis-cli builds and changes a cluster, and a key's owner is the master that takes it or that MOVED names.

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { exchange, LOG } from "./rig.js";

/** @typedef {import("./rig.js").Address & {address: string}} Node */

const PATIENCE_MS = 60_000;
/** A node talks to the others on a port this far above its own. The default could be a client's port. */
const BUS_OFFSET = -10_000;

/** @param {string[]} options */
async function cli(...options) {
  const { stdout } = await promisify(execFile)("redis-cli", options, { timeout: 5 * PATIENCE_MS });
  return stdout;
}

/**
 * @param {Node} node
 * @param {string[]} command
 */
const ask = (node, ...command) => cli("-h", node.host, "-p", `${node.port}`, ...command);

/**
 * @param {import("./rig.js").Rig} rig
 * @param {Node} node
 */
function start(rig, { host, port }) {
  const settings = {
    bind: host,
    "bind-source-addr": host,
    port,
    "cluster-port": port + BUS_OFFSET,
    "cluster-enabled": "yes",
    "cluster-announce-ip": host,
    "cluster-config-file": `nodes-${port}.conf`,
    // It would turn away the other nodes, whose loopback addresses are not 127.0.0.1.
    "protected-mode": "no",
    dbfilename: `${port}.rdb`,
    "repl-diskless-sync": "yes",
    save: "",
    logfile: LOG,
  };
  const options = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  return rig.start("redis-server", options, [
    { host, port },
    { host, port: port + BUS_OFFSET },
  ]);
}

/**
 * Waits until every node serves keys, knows all the others, and has the same table of slots.
 * @param {Node[]} nodes
 */
async function settle(nodes) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
    const views = new Set();
    for (const node of nodes) {
      const lines = (await ask(node, "cluster", "nodes")).trim().split("\n");
      const isReady = lines.length === nodes.length && (await ask(node, "cluster", "info")).includes("cluster_state:ok");
      const entries = lines.map((line) => line.split(" ").filter((_, field) => field === 0 || field === 3 || field > 7));
      views.add(isReady && entries.sort().join());
    }
    if (views.size === 1 && !views.has(false)) return;
  }
  throw new Error("The Redis nodes did not come to agree.");
}

/**
 * @param {Node} master
 * @param {string[]} keys
 */
async function ownersOf(master, keys) {
  const requests = keys.map((key) => `*2\r\n$6\r\nEXISTS\r\n$${Buffer.byteLength(key)}\r\n${key}\r\n`);
  const answers = await exchange(master, requests, /^[:-]/);
  return answers.map((answer) => (answer === ":0" ? master.address : answer.replace(/^-MOVED \d+ /, "")));
}

/** @type {import("./run.js").System} */
export const redis = {
  name: "redis-cluster",
  version: ["redis-server", "--version"],
  shortTrials: 3,
  fullTrials: 9,

  async trial(index, draw, rig, keys) {
    const [isCreated, isGrown, isImported] = [0, 1, 2].map((kind) => index % 3 === kind);
    const [masters, newcomers] = [draw.between(isImported ? 3 : 4, isImported ? 4 : 7), isGrown ? draw.between(1, 2) : 0];
    const hosts = [draw.host(), draw.host(), draw.host()];
    const firstPort = draw.port();
    // The first two share a host and the third has another, so the interleaving always changes the order.
    const nodes = Array.from({ length: (isImported ? 2 * masters : masters) + newcomers }, (_, nth) => {
      const [host, port] = [nth < 3 ? hosts[nth >> 1] : draw.pick(hosts), firstPort + nth];
      return { host, port, address: `${host}:${port}` };
    });
    for (const node of nodes) await start(rig, node);
    const [first] = nodes;
    const members = nodes.slice(0, nodes.length - newcomers);
    const addresses = members.map(({ address }) => address);
    await cli("--cluster", "create", ...addresses, "--cluster-replicas", isImported ? "1" : "0", "--cluster-yes");
    await settle(members);

    const added = nodes.slice(members.length);
    for (const newcomer of added) {
      await cli("--cluster", "add-node", newcomer.address, first.address);
      members.push(newcomer);
      await settle(members);
      await cli("--cluster", "rebalance", first.address, "--cluster-use-empty-masters");
      await settle(members);
    }

    const servers = addresses.map((name) => ({ name }));
    let configuration = JSON.stringify({ version: 1, scheme: "redis-cluster", redisSlots: "redis-cli", servers });
    const isFile = index % 2 === 1;
    if (isImported) {
      const id = (await ask(first, "cluster", "myid")).trim();
      const move = ["--cluster-from", "all", "--cluster-to", id, "--cluster-slots", `${draw.between(200, 900)}`];
      await cli("--cluster", "reshard", first.address, ...move, "--cluster-yes");
      await settle(members);
      await ask(first, "cluster", "saveconfig");
      const file = path.join(rig.folder, `nodes-${first.port}.conf`);
      configuration = isFile ? readFileSync(file, "utf8") : await ask(draw.pick(nodes), "cluster", "nodes");
    }
    const traits = [
      `${masters} masters`,
      isCreated && "as created",
      isGrown && `${newcomers} added and rebalanced`,
      isImported && `with replicas, resharded, from ${isFile ? "nodes.conf" : "CLUSTER NODES"}`,
    ];
    return { configuration, traits, added: added.map(({ address }) => address), owners: await ownersOf(first, keys) };
  },
};
