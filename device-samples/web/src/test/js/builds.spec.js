// The two builds of the decoder: their pixels, their sizes, and which one a browser gets.

import { readdirSync, readFileSync } from "node:fs";
import { crc32, gzipSync } from "node:zlib";
import { expect, PHOTO, STREAMS, test, WWW } from "./site.js";

/** @import { Page } from "@playwright/test" */
/** @import { Site } from "./site.js" */

const MAX_GZIPPED_BYTES = 80_000;

/** For photos and graphics, and for the other kinds. */
const DECODERS = ["decoder", "fractals"];

const BUILDS = [
  { name: "WebAssembly", type: "wasm", other: "js", prelude: "" },
  { name: "JavaScript", type: "js", other: "wasm", prelude: "delete self.WebAssembly;" },
];

const LINES = readFileSync(`${STREAMS}/checksums.txt`, "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"));

const PYRAMID = LINES.find((line) => line.startsWith("pyramid/")) ?? "";

for (const { name, type, other, prelude } of BUILDS) {
  test.describe(name, () => {
    test.beforeEach(({ site }) => serveWorker(site, prelude, {}));

    test.afterEach(({ site }) =>
      expect(DECODERS.flatMap((it) => site.ranges(`/frond/${it}.${other}`))).toEqual([]),
    );

    test(`matches all ${LINES.length} conformance lines`, async ({ page }) => {
      expect(LINES).not.toHaveLength(0);
      for (const line of LINES) {
        expect.soft(await checksumOf(page, line), line).toBe(line.split(" ")[8]);
      }
    });

    test("gives a picture or a FrondError for damaged streams", async ({ page }) => {
      const streams = [...new Set(LINES.map((line) => line.split(" ")[0]))];
      const outcomes = await page.evaluate(
        async (files) => {
          const { open, FrondError } = await import("frond");
          const seen = new Set();
          for (const file of files) {
            for (const share of [0.1, 0.3, 0.7]) {
              const bytes = Uint8Array.from(file);
              bytes[Math.floor(share * bytes.length)] ^= 0x24;
              await open(bytes)
                .then((damaged) => damaged.decode({ width: 24, height: 24 }))
                .then(
                  () => seen.add("picture"),
                  (error) => seen.add(error instanceof FrondError ? "refusal" : String(error)),
                );
            }
          }
          return [...seen].sort();
        },
        streams.map((stream) => [...readFileSync(`${STREAMS}/${stream}`)]),
      );
      expect(outcomes).toEqual(["picture", "refusal"]);
    });

    for (const [decoder, picture] of [
      ["decoder", PHOTO],
      ["fractals", "/pictures/fern.frond"],
    ]) {
      test(`${picture} loads at most ${MAX_GZIPPED_BYTES} bytes of gzipped code`, async ({
        page,
        site,
      }) => {
        await page.evaluate(
          async (url) => (await (await import("frond")).open(url)).decode({ width: 9 }),
          picture,
        );
        const loaded = readdirSync(`${WWW}/frond`).filter(
          (it) => site.ranges(`/frond/${it}`).length > 0,
        );
        expect(loaded).toContain(`${decoder}.${type}`);
        const bytes = ["frond-img.css", ...loaded]
          .map((part) => gzipSync(readFileSync(`${WWW}/frond/${part}`), { level: 9 }).length)
          .reduce((sum, length) => sum + length);
        console.log(`${name}, ${decoder}: ${bytes} bytes gzipped`);
        expect(bytes).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
      });
    }
  });
}

test("JavaScript takes over if decoder.wasm is missing", async ({ page, site }) => {
  site.routes.set("/frond/decoder.wasm", (_, response) => response.writeHead(404).end());
  expect(await checksumOf(page, PYRAMID)).toBe(PYRAMID.split(" ")[8]);
});

for (const [sources, build] of [
  ["'self'", "JavaScript"],
  ["'self' 'unsafe-eval'", "WebAssembly"],
]) {
  test(`a worker under script-src ${sources} runs ${build}`, async ({ page, site }) => {
    serveWorker(site, "", { "Content-Security-Policy": `script-src ${sources}` });
    expect(await checksumOf(page, PYRAMID)).toBe(PYRAMID.split(" ")[8]);
    expect(site.ranges("/frond/decoder.js")).toHaveLength(build === "JavaScript" ? 1 : 0);
  });
}

test("a missing worker is an error that names it", async ({ page, site }) => {
  site.routes.set("/frond/worker.js", (_, response) => response.writeHead(404).end());
  await expect(checksumOf(page, PYRAMID)).rejects.toThrow("worker.js did not load");
});

test("a worker that gets neither build reports it", async ({ page, site }) => {
  for (const { type } of BUILDS) {
    site.routes.set(`/frond/decoder.${type}`, (_, response) => response.writeHead(404).end());
  }
  await expect(checksumOf(page, PYRAMID)).rejects.toThrow(/worker failed.*decoder\.js/);
});

/**
 * @param {Site} site
 * @param {string} prelude a statement to run first
 * @param {Record<string, string>} headers
 */
function serveWorker(site, prelude, headers) {
  site.routes.set("/frond/worker.js", (_, response) => {
    response.writeHead(200, { "Content-Type": "text/javascript", ...headers });
    response.end(prelude + readFileSync(`${WWW}/frond/worker.js`, "utf8"));
  });
}

/**
 * Decodes the view of a conformance line in the page, and returns the CRC-32 of its A, R, G, B.
 *
 * @param {Page} page
 * @param {string} line
 */
async function checksumOf(page, line) {
  const [stream, ...words] = line.split(" ");
  const [used, width, height, x, y, cropWidth, cropHeight] = words.map(Number);
  const whole = readFileSync(`${STREAMS}/${stream}`);
  const crop = { x, y, width: cropWidth, height: cropHeight };
  const rgba = await page.evaluate(
    async ({ bytes, view }) => {
      const { open } = await import("frond");
      return (await (await open(Uint8Array.from(bytes))).decode(view)).data;
    },
    {
      bytes: Uint8Array.from(whole.subarray(0, used)),
      view: { width, height, crop, partial: used < whole.length },
    },
  );
  const argb = Uint8Array.from(rgba, (_, i) => rgba[i % 4 === 0 ? i + 3 : i - 1]);
  return crc32(argb).toString(16).padStart(8, "0");
}
