// A first visit on a slow connection and a slow processor.

import { gzipSync } from "node:zlib";
import { serveSite } from "../../tests/browser/support/server.js";
import { figure, inTurns } from "../figures.js";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const CPU_SLOWDOWN = 4;

/** @type {import("./index.js").Scenario} */
export async function visit(lab) {
  // GitHub Pages compresses what it sends.
  const site = await serveSite("/ringside/");
  for (const [name, contents] of site.files) site.files.set(name, gzipSync(contents));
  site.headers["Content-Encoding"] = "gzip";

  /** @type {number[]} */
  const paints = [];
  /** @param {string} query @param {string} selector */
  async function timeUntil(query, selector) {
    const page = await lab.blankPage();
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", NETWORK);
    await session.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
    site.requested.length = 0;
    await page.goto(site.url + query, { waitUntil: "commit" });
    const shown = await page.evaluate((selector) => new Promise((resolve) => {
      const look = () => (document.querySelector(selector) ? resolve(performance.now()) : requestAnimationFrame(look));
      look();
    }), selector);
    paints.push(await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime));
    await page.context().close();
    return shown;
  }

  try {
    const times = await inTurns(3, {
      lesson: () => timeUntil("?lesson=ring", ".lesson-panel"),
      ring: () => timeUntil("", "body:not(:has(#boot)) canvas"),
    });
    const slowestPaint = Math.max(...paints);
    return [
      { ...figure("the subject and the ring's outline, at worst", slowestPaint, "ms"), target: "1,000 ms", met: slowestPaint <= 1000 },
      { ...figure(`a live ring, in ${site.requested.length} requests`, times.ring, "ms"), target: "4,000 ms", met: times.ring <= 4000 },
      figure("a lesson", times.lesson, "ms"),
    ];
  } finally {
    await site.close();
  }
}
