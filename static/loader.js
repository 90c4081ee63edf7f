// Starts the WebAssembly program, or says that it could not. A classic script, unlike a module,
// also runs from a file: address, so the message shows there too.
"use strict";

const OFFLINE_AFTER_MILLISECONDS = 1000;

/**
 * The address of a built file, from one of the links that the build adds to the page. In ringside.html the link holds
 * the file itself, gzipped, and is pointed at an unpacked copy.
 * @param {string} id
 * @returns {Promise<string>}
 */
async function builtFile(id) {
  const link = /** @type {HTMLLinkElement | null} */ (document.getElementById(id));
  const type = link?.dataset.packed;
  if (link && type) {
    const unpacked = (await fetch(link.href)).body?.pipeThrough(new DecompressionStream("gzip"));
    link.href = URL.createObjectURL(await new Response(unpacked, { headers: { "Content-Type": type } }).blob());
  }
  return link?.href ?? "";
}

/** @returns {Promise<void>} */
async function startRingside() {
  const [bindings, wasm] = await Promise.all(["bindings", "wasm", "shared", "course", "extras"].map(builtFile));
  await (await import(bindings)).default({ module_or_path: wasm });
}

/**
 * Downloads the rest of the site for use without a connection, once the page has what it needs.
 * Only scripts/build adds the link. A page in a frame is somebody else's visitor, and is left alone.
 */
function keepForOffline() {
  const link = /** @type {HTMLLinkElement | null} */ (document.getElementById("offline"));
  if (!link || window.top !== window) return;
  // Where the browser has no workers or refuses them, the page simply needs a connection.
  const register = async () => navigator.serviceWorker.register(link.href);
  setTimeout(() => register().catch(() => {}), OFFLINE_AFTER_MILLISECONDS);
}

/** @param {unknown} reason */
function showBootFailure(reason) {
  console.error(reason);
  document.getElementById("boot-loading")?.remove();
  document.getElementById("boot-reason")?.append(String(reason));
  const needsServer = location.protocol === "file:" && !document.querySelector("[data-packed]");
  document.getElementById(needsServer ? "boot-on-disk" : "boot-failed")?.removeAttribute("hidden");
}

// boot.css tells a browser that fails this test that it is too old, even if it cannot run this file.
if (CSS.supports("selector(&)") && CSS.supports("selector(:popover-open)")) startRingside().then(keepForOffline, showBootFailure);
