// Runs the decoder off the main thread, and picks the build that this browser can run.

/** @import { Request, Results } from "./messages.js" */

import { load } from "#teavm/wasm-runtime";

/** @typedef {Pick<typeof import("#teavm/decoder"), "answer">} Decoder */

/** A module with one empty struct type, which only WebAssembly with garbage collection accepts. */
const GC_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 3, 1, 0x5f, 0);

/** Each is fetched when a file first needs it. */
const pictures = onDemand("decoder.wasm", () => import("#teavm/decoder"));
const fractals = onDemand("fractals.wasm", () => import("#teavm/fractals"));

addEventListener("message", (event) => {
  // A rejection would go unheard, while a reported error reaches the page's Worker object.
  respond(event.data).catch(reportError);
});

/** @param {Request} request */
async function respond(request) {
  /** @type {Partial<Results["decode"]>} */
  const reply = {};
  const decoder = isFractal(request.bytes) ? fractals : pictures;
  (await decoder()).answer(request, reply);
  postMessage(reply, { transfer: reply.rgba ? [reply.rgba.buffer] : [] });
}

/**
 * Whether a header names a collage, a scene or a signal, which are the codes 1 to 3 of formats 1 and 2.
 *
 * @param {Uint8Array} bytes
 */
function isFractal(bytes) {
  const version = bytes[2] >> 5;
  const code = (bytes[2] >> 2) & 7;
  return version <= 2 && code >= 1 && code <= 3;
}

/**
 * @param {string} wasm
 * @param {() => Promise<Decoder>} importScript
 */
function onDemand(wasm, importScript) {
  /** @type {Promise<Decoder> | undefined} */
  let decoder;
  return () => (decoder ??= loadDecoder(wasm, importScript));
}

/**
 * @param {string} wasm
 * @param {() => Promise<Decoder>} importScript
 */
async function loadDecoder(wasm, importScript) {
  if (globalThis.WebAssembly?.validate(GC_PROBE)) {
    try {
      return await loadWebAssembly(wasm);
    } catch (error) {
      console.warn(`Frond falls back to its slower JavaScript decoder: ${error}`);
    }
  }
  return importScript();
}

/**
 * Does not stream the module, since that fails where a server gives it the wrong media type.
 *
 * @param {string} name
 */
async function loadWebAssembly(name) {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) {
    throw new Error(`HTTP ${response.status} for ${response.url}`);
  }
  return (await load(await response.arrayBuffer())).exports;
}
