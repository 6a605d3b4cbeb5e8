// Makes target/www from the sources and from what Maven has written to target/teavm and target/showcase.

import { cp, readFile, rm, writeFile } from "node:fs/promises";
import binaryen from "binaryen";
import { build } from "esbuild";

const WWW = "target/www";

/** Those that TeaVM's output needs anyway, so that shrinking it loses no browser. */
const WASM_FEATURES = /** @type {const} */ ([
  "GC",
  "ReferenceTypes",
  "ExceptionHandling",
  "BulkMemory",
  "BulkMemoryOpt",
  "SignExt",
  "NontrappingFPToInt",
  "MutableGlobals",
]);

await rm(WWW, { recursive: true, force: true });
await cp("src/main/demo", WWW, { recursive: true });
await cp("target/showcase", `${WWW}/pictures`, { recursive: true });
await cp("src/main/js/frond-img.css", `${WWW}/frond/frond-img.css`);
await bundle("frond.js", {});
await bundle("frond-img.js", { external: ["./frond.js"] });
// Each JavaScript decoder stays a file of its own, which most browsers never fetch.
await bundle("worker.js", { splitting: true, chunkNames: "[name]", external: ["node:*"] });
for (const name of ["decoder.wasm", "fractals.wasm"]) {
  await writeFile(`${WWW}/frond/${name}`, shrink(await readFile(`target/teavm/${name}`)));
}

/**
 * @param {string} name
 * @param {import("esbuild").BuildOptions} options
 */
function bundle(name, options) {
  return build({
    entryPoints: [`src/main/js/${name}`],
    outdir: `${WWW}/frond`,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    ...options,
  });
}

/**
 * Does what `wasm-opt -Os` does.
 *
 * @param {Uint8Array} wasm
 */
function shrink(wasm) {
  const features = WASM_FEATURES.reduce((all, name) => all | binaryen.Features[name], 0);
  // @ts-expect-error: the package's types lack the second parameter.
  const module = binaryen.readBinary(wasm, features);
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(1);
  module.optimize();
  if (!module.validate()) {
    throw new Error("the shrunk module is not valid");
  }
  return module.emitBinary();
}
