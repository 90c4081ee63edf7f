// The real programs of one trial, their files, and talking to them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** @typedef {{host: string, port: number}} Address */

const PATIENCE_MS = 30_000;

/** A program that cannot log to standard error logs to this file in the rig's folder. */
export const LOG = "program.log";

export class Rig {
  folder = mkdtempSync(path.join(os.tmpdir(), "ringside-conformance-"));
  /** @type {import("node:child_process").ChildProcess[]} */
  #processes = [];

  /**
   * @param {string} name
   * @param {string} text
   */
  file(name, text) {
    writeFileSync(path.join(this.folder, name), text);
    return path.join(this.folder, name);
  }

  /**
   * Starts a program, and waits until it listens. Its addresses must be free, so that no request reaches another.
   * @param {string} program
   * @param {string[]} options
   * @param {Address[]} addresses
   */
  async start(program, options, addresses) {
    for (const address of addresses) await claim(address);
    const child = spawn(program, options, { cwd: this.folder, stdio: ["ignore", "ignore", "pipe"] });
    await once(child, "spawn");
    this.#processes.push(child);
    let complaints = "";
    child.stderr.on("data", (text) => (complaints += text));
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await listens(addresses[0]))) {
      if (!runs(child) || Date.now() > deadline) throw new Error(`${program} did not start. ${complaints}${this.#log()}`);
      await sleep(10);
    }
  }

  #log() {
    const file = path.join(this.folder, LOG);
    return existsSync(file) ? readFileSync(file, "utf8") : "";
  }

  /** Synchronous, so that it can run as the script exits. No program here forks or has anything to save. */
  kill() {
    for (const child of this.#processes) child.kill("SIGKILL");
    rmSync(this.folder, { recursive: true, force: true });
  }

  async close() {
    const exits = this.#processes.filter(runs).map((child) => once(child, "exit"));
    this.kill();
    await Promise.all(exits);
  }
}

/** @param {import("node:child_process").ChildProcess} child */
const runs = (child) => child.exitCode === null && child.signalCode === null;

/**
 * Rejects unless this user can listen there and nobody else does.
 * @param {Address} address
 */
export async function claim({ host, port }) {
  const server = net.createServer();
  await once(server.listen(port, host), "listening");
  await once(server.close(), "close");
}

/** @param {Address} address */
async function listens({ host, port }) {
  const socket = net.connect(port, host);
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/**
 * Sends all the requests on one connection.
 * @param {Address} address
 * @param {string[]} requests
 * @param {RegExp} lastLine Matches the line that ends an answer.
 * @returns {Promise<string[]>} Every line that came back.
 */
export async function exchange({ host, port }, requests, lastLine) {
  const socket = net.connect(port, host).setEncoding("utf8");
  socket.setTimeout(PATIENCE_MS, () => socket.destroy(new Error(`${host}:${port} stopped answering.`)));
  socket.write(requests.join(""));
  const lines = [];
  let unfinished = "";
  let answers = 0;
  for await (const text of socket) {
    const arrived = (unfinished + text).split("\r\n");
    unfinished = arrived.pop() ?? "";
    lines.push(...arrived);
    answers += arrived.filter((line) => lastLine.test(line)).length;
    if (answers === requests.length) return lines;
  }
  throw new Error(`${host}:${port} answered ${answers} of ${requests.length} requests.`);
}
