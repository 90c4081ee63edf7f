// How the built site reaches a visitor: its size, its address, its policy, and failures to load.

import { createHash } from "node:crypto";
import { homedir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "./support/fixtures.js";
import { builtFiles, checkout, serveSite } from "./support/server.js";

const FIRST_LOAD_BUDGET_BYTES = 900_000;

const wasmName = (site) => [...site.files.keys()].find((name) => name.endsWith("_bg.wasm"));
const laterName = (site, id) => wasmName(site).replace("_bg", `_${id}`);

test("the first load is at most 900 KB gzipped", async ({ page, site, user }) => {
  await user.open();
  await page.waitForLoadState("networkidle");
  expect(site.requested).toContain(wasmName(site));
  const bytes = site.requested.reduce((sum, name) => sum + gzipSync(site.files.get(name)).length, 0);
  console.log(`First load: ${bytes} bytes gzipped, in ${site.requested.length} requests.`);
  expect(bytes).toBeLessThanOrEqual(FIRST_LOAD_BUDGET_BYTES);
});

for (const [id, tab, shown] of [["extras", "Compare", "table.data"], ["shared", "Compare", "table.data"], ["course", "Lessons", "a[href*='lesson=quorums']"]]) {
  test(`the file ${id} is downloaded when ${tab} is first opened, and a failure can be retried`, async ({ page, problems, site, user }) => {
    problems.allow(/404/);
    const name = laterName(site, id);
    const contents = site.files.get(name);
    site.files.delete(name);
    await user.open();
    expect(site.requested).not.toContain(name);
    await page.getByRole("button", { name: tab, exact: true }).click();
    await expect(page.getByText("could not be downloaded")).toBeVisible();
    site.files.set(name, contents);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.locator(shown).first()).toBeVisible();
  });
}

for (const [link, shown] of [["?lesson=quorums", ".lesson-panel"], ["#example=chord-paper", ".example-note h2"]]) {
  test(`${link} opens without the extras, which then reuse the shared file`, async ({ page, site }) => {
    await page.goto(site.url + link);
    await expect(page.locator(shown)).toBeVisible();
    const later = () => site.requested.flatMap((name) => name.match(/_(shared|course|extras)\.wasm$/)?.[1] ?? []).sort();
    expect(later()).toEqual(["course", "shared"]);
    await page.getByRole("button", { name: "Compare", exact: true }).click();
    await expect(page.getByRole("rowheader", { name: "Maglev" })).toBeVisible();
    expect(later()).toEqual(["course", "extras", "shared"]);
  });
}

// The offline worker relies on new bytes never appearing under an old name.
test("the bindings and the wasm files are named by the contents that are served", ({ site }) => {
  const stem = wasmName(site).replace("_bg.wasm", "");
  const names = [`${stem}.js`, ...["bg", "shared", "course", "extras"].map((id) => `${stem}_${id}.wasm`)];
  expect([...site.files.keys()].filter((name) => name.startsWith("ringside-")).sort()).toEqual(names.toSorted());
  const contents = Buffer.concat(names.map((name) => site.files.get(name)));
  expect(stem).toBe(`ringside-${createHash("sha256").update(contents).digest("hex").slice(0, 16)}`);
  for (const name of names) expect(String(site.files.get("index.html"))).toContain(`"./${name}"`);
});

test("the site holds no path of the machine that built it", () => {
  const machinePaths = [checkout, path.join(homedir(), "/"), "/.cargo/", "/.rustup/", "/usr/lib/rustlib/"];
  const leaks = [...builtFiles()].flatMap(([name, contents]) =>
    machinePaths.filter((machinePath) => contents.includes(machinePath)).map((found) => `${name}: ${found}`),
  );
  expect(leaks).toEqual([]);
});

for (const subPath of ["/", "/ringside/", "/~teacher/week 3/哈希/"]) {
  test.describe(`under ${subPath}`, () => {
    test.use({ subPath });

    test("the ring replaces the loading line, and links stay there", async ({ page, site, user }) => {
      await user.open();
      await expect(page.getByTestId("ring")).toBeVisible();
      await expect(page.locator("#boot")).toHaveCount(0);
      expect(site.requested.filter((name) => !site.files.has(name))).toEqual([]);
      expect((await user.link()).split(/[?#]/)[0]).toBe(site.url);
    });
  });
}

test.describe("the Content-Security-Policy", () => {
  test.beforeEach(async ({ page, problems, user }) => {
    problems.allow(/Content Security Policy/);
    await user.open();
    await page.evaluate(() => {
      window.violations = [];
      document.addEventListener("securitypolicyviolation", (event) => window.violations.push(event.effectiveDirective));
    });
  });

  const violations = (page) => page.evaluate(() => window.violations.toSorted());

  test("has no nonce, which on a static site anyone could copy", async ({ page }) => {
    const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy).toContain("default-src 'none'");
    expect(await page.content()).not.toContain("nonce");
  });

  test("stops inline scripts, inline handlers and text run as code", async ({ page }) => {
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
      const button = document.body.appendChild(document.createElement("button"));
      button.setAttribute("onclick", "window.ran = true");
      button.click();
      setTimeout("window.ran = true");
    });
    await expect.poll(() => violations(page)).toEqual(["script-src", "script-src-attr", "script-src-elem"]);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  test("stops requests to another site", async ({ page }) => {
    const otherSite = await serveSite("/");
    try {
      await page.evaluate(async (url) => {
        const add = (tag, properties) => document.body.append(Object.assign(document.createElement(tag), properties));
        add("img", { src: url });
        add("script", { src: url });
        add("link", { rel: "stylesheet", href: url });
        await Promise.allSettled([fetch(url)]);
      }, otherSite.url);
      await expect.poll(() => violations(page)).toEqual(["connect-src", "img-src", "script-src-elem", "style-src-elem"]);
      expect(otherSite.requested).toEqual([]);
    } finally {
      await otherSite.close();
    }
  });
});

test("the subject stands in a ring before any other file has arrived", async ({ page, site }) => {
  await page.route((url) => url.href !== site.url, () => {});
  await page.goto(site.url, { waitUntil: "commit" });
  await expect(page.locator("#boot-loading")).toContainText("Consistent hashing");
  await expect.poll(() => page.evaluate(() => performance.getEntriesByName("first-contentful-paint").length)).toBe(1);
  await expect(page.getByText("too old")).toBeHidden();
});

test("a browser that lacks what the page needs is told which versions have it", async ({ page, site }) => {
  // Every browser lacks this selector. The style sheet's hash changes, so the policy must let it through otherwise.
  for (const [name, contents] of site.files) {
    const aged = String(contents).replace("selector(:popover-open)", "selector(:unheard-of)").replace(/style-src-elem [^;]*/, "style-src-elem 'self' 'unsafe-inline'");
    if (name === "index.html" || name.startsWith("loader-")) site.files.set(name, Buffer.from(aged));
  }
  await page.goto(site.url);
  await expect(page.getByText("This browser is too old")).toBeVisible();
  await expect(page.getByText("Loading…")).toBeHidden();
});

test.describe("the page says in both languages that it could not load", () => {
  const replaceWasm = (site, change) => site.files.set(wasmName(site), change(site.files.get(wasmName(site))));
  const mishaps = {
    "the wasm is missing": ({ site }) => site.files.delete(wasmName(site)),
    "the wasm is cut off": ({ site }) => replaceWasm(site, (wasm) => wasm.subarray(0, 1000)),
    "the wasm is an error page": ({ site }) => replaceWasm(site, () => Buffer.from("<h1>Sign in to this network</h1>")),
    "the wasm does not fit its bindings": ({ site }) =>
      replaceWasm(site, (wasm) => Buffer.from(wasm.toString("latin1").replace("__wbg_", "__old_"), "latin1")),
    "the bindings are missing": ({ site }) => site.files.delete(wasmName(site).replace("_bg.wasm", ".js")),
    "the browser has no WebAssembly": ({ page }) => page.addInitScript(() => delete window.WebAssembly),
  };

  for (const [mishap, arrange] of Object.entries(mishaps)) {
    test(`when ${mishap}`, async ({ page, problems, site }) => {
      problems.allow(/^console error/);
      await arrange({ page, site });
      await page.goto(site.url);
      await expect(page.getByRole("alert")).toContainText("Ringside could not load");
      await expect(page.getByRole("alert")).toContainText("Ringside 未能加载");
      await expect(page.getByText("Loading…")).toBeHidden();
    });
  }
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page asks for it instead of loading forever", async ({ page, site }) => {
    await page.goto(site.url);
    await expect(page.locator("#boot noscript p")).toHaveCount(2);
    await expect(page.locator("#boot noscript p").first()).toBeVisible();
    await expect(page.locator("#boot-loading")).toBeHidden();
  });
});
