// frond.js: what it asks of a server, and what it makes of the answers.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { listen, startResponse } from "../../../tools/server.js";
import { COFFEE, COFFEE_NEEDS, expect, MOSAIC, PHOTO, STREAMS, test, WWW } from "./site.js";

/** @import { Page } from "@playwright/test" */
/** @import { DecodeOptions } from "frond" */

test("each view fetches only the bytes that it needs and lacks", async ({ page, site }) => {
  await page.evaluate(async (url) => {
    const file = await (await import("frond")).open(url);
    await Promise.all([file.decode({ width: 150 }), file.decode({ width: 150 })]);
    for (const width of [300, 40, 600, 1200]) {
      await file.decode({ width });
    }
  }, PHOTO);
  expect(site.ranges(PHOTO)).toEqual([
    "bytes=0-1023",
    `bytes=1024-${COFFEE_NEEDS[150] - 1}`,
    `bytes=${COFFEE_NEEDS[150]}-${COFFEE_NEEDS[300] - 1}`,
    `bytes=${COFFEE_NEEDS[300]}-${COFFEE_NEEDS[600] - 1}`,
  ]);
});

test("a crop of a tiled photo has the same pixels by ranges, from a Blob and from a plain server", async ({
  page,
  site,
}) => {
  const mosaic = readFileSync(`${WWW}${MOSAIC}`);
  site.routes.set("/plain", (_, response) => response.end(mosaic));
  const view = { crop: { x: 1900, y: 1900, width: 300, height: 300 } };
  const picture = await decode(page, MOSAIC, view);
  expect(picture).toMatch(/^300x300 /);
  expect(site.ranges(MOSAIC).length).toBeGreaterThan(2);
  expect(await decode(page, "/plain", view)).toBe(picture);
  const local = await page.evaluate(async (options) => {
    const file = await (await import("frond")).open(await (await fetch("/plain")).blob());
    const { data } = await file.decode(options);
    const hash = new Uint32Array(await crypto.subtle.digest("SHA-1", data));
    return { picture: `300x300 ${hash}`, share: file.loadedBytes / file.sizeBytes };
  }, view);
  expect(local.picture).toBe(picture);
  expect(local.share).toBeLessThan(0.25);
});

test("a tile that does not come is drawn coarsely in a partial view, and fetched by the next", async ({
  page,
  site,
}) => {
  const mosaic = readFileSync(`${WWW}${MOSAIC}`);
  site.routes.set("/a", ({ headers: { range } }, response) =>
    Number(range?.match(/\d+/)) > mosaic.length / 2
      ? response.writeHead(503).end()
      : response.end(startResponse(mosaic, range, response)),
  );
  const file = await page.evaluateHandle(async () => (await import("frond")).open("/a"));
  /** @param {boolean} partial */
  const corner = (partial) =>
    file.evaluate(async (it, lenient) => {
      const crop = { x: it.width - 200, y: it.height - 200, width: 200, height: 200 };
      return it.decode({ crop, partial: lenient }).then(
        ({ data }) => data.reduce((sum, sample) => sum + sample) / data.length,
        (error) => error.reason,
      );
    }, partial);
  expect(await corner(false)).toBe("UNREADABLE");
  const coarse = await corner(true);
  site.put("/a", mosaic);
  const sharp = await corner(false);
  expect(coarse).not.toBe(sharp);
  expect(Math.abs(coarse - sharp)).toBeLessThan(3);
});

test("a graphic has its original's very pixels", async ({ page }) => {
  const differing = await page.evaluate(
    async (png) => {
      const context = new OffscreenCanvas(800, 480).getContext("2d");
      context?.drawImage(await createImageBitmap(new Blob([png])), 0, 0);
      const original = context?.getImageData(0, 0, 800, 480).data ?? [];
      const file = await (await import("frond")).open("/pictures/dashboard.frond");
      return (await file.decode()).data.filter((sample, i) => sample !== original[i]).length;
    },
    Uint8Array.from(readFileSync("src/build/dashboard.png")),
  );
  expect(differing).toBe(0);
});

test("a small file takes one request", async ({ page, site }) => {
  expect(await decode(page, "/pictures/fern.frond", { width: 20, height: 30 })).toMatch(/^20x30 /);
  expect(site.ranges("/pictures/fern.frond")).toHaveLength(1);
});

test("a kind that plans from its bytes gets them all", async ({ page, site }) => {
  const collage = readFileSync(`${STREAMS}/collage/lots-fixed.frond`);
  site.put("/a", collage);
  expect(await decode(page, "/a")).toBe(await decode(page, collage));
});

test("a server that ignores Range is asked once", async ({ page, site }) => {
  site.routes.set("/a", (_, response) => response.end(COFFEE));
  expect(await decode(page, "/a")).toBe(await decode(page, COFFEE));
  expect(site.ranges("/a")).toHaveLength(1);
});

test("a thumbnail does not wait for the rest of such a server's file", async ({ page, site }) => {
  site.routes.set("/a", (_, response) => response.write(COFFEE.subarray(0, COFFEE_NEEDS[150])));
  expect(await decode(page, "/a", { width: 150 })).toBe(await decode(page, COFFEE, { width: 150 }));
});

test("a server may honour only the first Range", async ({ page, site }) => {
  site.routes.set("/a", ({ headers: { range } }, response) =>
    response.end(startResponse(COFFEE, site.ranges("/a").length === 1 ? range : "", response)),
  );
  expect(await decode(page, "/a")).toBe(await decode(page, COFFEE));
});

test("a server may send less than was asked for", async ({ page, site }) => {
  site.routes.set("/a", ({ headers: { range } }, response) => {
    const start = Number(range?.match(/\d+/));
    response.end(startResponse(COFFEE, `bytes=${start}-${start + 4999}`, response));
  });
  expect(await decode(page, "/a")).toBe(await decode(page, COFFEE));
});

test("another origin needs only to allow this one", async ({ page }) => {
  /** @type {(string | undefined)[]} */
  const methods = [];
  const { server, origin } = await listen((request, response) => {
    methods.push(request.method);
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.end(startResponse(COFFEE, request.headers.range, response));
  }, 0);
  const picture = await decode(page, `${origin}/a`);
  server.close().closeAllConnections();
  expect(picture).toBe(await decode(page, COFFEE));
  expect(methods).toEqual(["GET", "GET"]);
});

test("a server may refuse any range that reaches past the end", async ({ page, site }) => {
  const fern = readFileSync(`${WWW}/pictures/fern.frond`);
  site.routes.set("/a", ({ headers }, response) =>
    headers.range ? response.writeHead(416).end() : response.end(fern),
  );
  expect(await decode(page, "/a", { width: 40 })).toBe(await decode(page, fern, { width: 40 }));
  expect(site.ranges("/a")).toEqual(["bytes=0-1023", "all"]);
});

for (const where of ["this", "another"]) {
  test(`a file may be stored with Content-Encoding: gzip on ${where} origin`, async ({
    page,
    site,
  }) => {
    site.routes.set("/a", ({ headers }, response) => {
      response.setHeader("Access-Control-Allow-Origin", "*");
      response.setHeader("Content-Encoding", "gzip");
      response.end(startResponse(gzipSync(COFFEE), headers.range, response));
    });
    const { server, origin } = await listen(site.listener, 0);
    const picture = await decode(page, where === "this" ? "/a" : `${origin}/a`);
    server.close().closeAllConnections();
    expect(picture).toBe(await decode(page, COFFEE));
    expect(site.ranges("/a")).toEqual(["bytes=0-1023", "all"]);
  });
}

test("a Content Security Policy must allow pictures in connect-src", async ({ page }) => {
  await page.evaluate(() => {
    const policy = {
      httpEquiv: "Content-Security-Policy",
      content: "img-src *; connect-src 'none'",
    };
    document.head.append(Object.assign(document.createElement("meta"), policy));
  });
  expect(await decode(page, PHOTO)).toMatch(/^UNREADABLE/);
});

test("a file gives its format, and whether it is a picture", async ({ page }) => {
  const facts = await page.evaluate(
    async (urls) => {
      const files = await Promise.all(urls.map(async (url) => (await import("frond")).open(url)));
      return files.map(
        ({ kind, formatVersion, isPicture }) => `${kind} ${formatVersion} ${isPicture}`,
      );
    },
    [PHOTO, "/pictures/fern.frond"],
  );
  expect(facts).toEqual(["PYRAMID 1 true", "SCENE 1 false"]);
});

test("a file that changes between requests is not spliced", async ({ page, site }) => {
  site.routes.set("/a", (request, response) => {
    const bytes = COFFEE.subarray(site.ranges("/a").length - 1);
    response.end(startResponse(bytes, request.headers.range, response));
  });
  expect(await decode(page, "/a")).toMatch(/^UNREADABLE: .*has changed/);
});

test("a range from the wrong place is refused", async ({ page, site }) => {
  site.routes.set("/a", (_, response) =>
    response.end(startResponse(COFFEE, "bytes=0-1023", response)),
  );
  expect(await decode(page, "/a")).toMatch(/^UNREADABLE: .*from 0, not from 1024/);
});

test("failures name their cause", async ({ page, site }) => {
  const damaged = Buffer.from(COFFEE);
  damaged[20_000] ^= 1;
  site.put("/damaged", damaged);
  site.put("/cut", COFFEE.subarray(0, 9000));
  site.put("/empty", Buffer.alloc(0));
  expect(await decode(page, "/missing")).toMatch(/^UNREADABLE: .*\/missing: HTTP 404/);
  expect(await decode(page, "/index.html")).toBe("NOT_FROND: not a Frond file");
  expect(await decode(page, "/empty")).toBe("NOT_FROND: not a Frond file");
  expect(await decode(page, "/damaged")).toMatch(/^DAMAGED: .*checksum/);
  expect(await decode(page, "/cut")).toMatch(/^TRUNCATED: cut off after 9000 bytes/);
  expect(await decode(page, "/cut", { partial: true })).toMatch(/^600x400 /);
});

test("the rest of something that is no Frond file is not fetched", async ({ page, site }) => {
  const closed = new Promise((resolve) => {
    site.routes.set("/a", (_, response) => response.on("close", resolve).write(Buffer.alloc(5000)));
  });
  expect(await decode(page, "/a")).toMatch(/^NOT_FROND/);
  await closed;
});

test("after a broken connection the next decoding goes on from there", async ({ page, site }) => {
  const held = site.hold("/a", COFFEE);
  const file = await page.evaluateHandle(async () => (await import("frond")).open("/a"));
  const first = file.evaluate((opened) => opened.decode().catch((error) => error.reason));
  const response = await held;
  response.write(COFFEE.subarray(1024, 5000));
  await expect.poll(() => file.evaluate((opened) => opened.loadedBytes)).toBe(5000);
  response.destroy();
  expect(await first).toBe("UNREADABLE");
  site.put("/a", COFFEE);
  expect(await file.evaluate(async (opened) => (await opened.decode()).width)).toBe(600);
  expect(site.ranges("/a").at(-1)).toBe(`bytes=5000-${COFFEE.length - 1}`);
});

test("a missing side keeps the crop's proportions", async ({ page }) => {
  const crop = { x: 500, y: 350, width: 100, height: 50 };
  expect(await decode(page, COFFEE, { height: 100 })).toMatch(/^150x100 /);
  expect(await decode(page, COFFEE, { crop, width: 30 })).toMatch(/^30x15 /);
  expect(await decode(page, COFFEE, { crop })).toMatch(/^100x50 /);
});

test("an impossible view is a RangeError", async ({ page }) => {
  const crop = { x: 500, y: 0, width: 101, height: 1 };
  expect(await decode(page, COFFEE, { crop })).toMatch(
    /^RangeError: crop.width is 101, .* to 100$/,
  );
  for (const width of [0, -1, 1.5, Number.NaN, 2 ** 32 + 1]) {
    expect(await decode(page, COFFEE, { width })).toMatch(`RangeError: width is ${width},`);
  }
});

test("a view over Limits.UNTRUSTED comes out smaller", async ({ page }) => {
  const { width, height } = await page.evaluate(async (url) => {
    const file = await (await import("frond")).open(url);
    const picture = await file.decode({ width: 6000, crop: { x: 0, y: 0, width: 9, height: 9 } });
    return { width: picture.width, height: picture.height };
  }, PHOTO);
  expect(width).toBe(height);
  expect(width * height).toBeLessThanOrEqual(2 ** 24);
});

test("a file over those limits is refused from its header", async ({ page, site }) => {
  // A checked collage of 256x256, whose one segment claims 2^24 bytes.
  const fields = ["1111100101000110", "001", "001", "010", "00", "1".repeat(16), "0001", "11001"];
  const bits = `${fields.join("")}1`.padEnd(8 * 2000, "0");
  site.put("/a", Buffer.from(bits.match(/.{8}/g)?.map((byte) => Number.parseInt(byte, 2)) ?? []));
  expect(await decode(page, "/a")).toMatch(/^OVER_LIMIT: .* over the limit of 400000000/);
  expect(site.ranges("/a")).toHaveLength(1);
});

for (const removed of ["nothing", "any"]) {
  test(`aborting ends a download and its decoding (AbortSignal without ${removed})`, async ({
    page,
    site,
  }) => {
    await page.evaluate((name) => Reflect.deleteProperty(AbortSignal, name), removed);
    const held = site.hold("/a", COFFEE);
    const controller = await page.evaluateHandle(() => new AbortController());
    const outcome = controller.evaluate(async ({ signal }) => {
      const file = await (await import("frond")).open("/a", { signal });
      return file.decode().catch((error) => error.name);
    });
    const closed = once(await held, "close");
    await controller.evaluate((it) => it.abort());
    expect(await outcome).toBe("AbortError");
    await closed;
  });
}

test("an aborted decoding that goes on loses its worker, and no other", async ({ page, site }) => {
  // Stands in for a slow file: this worker hangs on a width of 13.
  const hang = "addEventListener('message', ({ data }) => { while (data.width === 13); });";
  site.routes.set("/frond/worker.js", (_, response) => {
    response.setHeader("Content-Type", "text/javascript");
    response.end(hang + readFileSync(`${WWW}/frond/worker.js`, "utf8"));
  });
  const outcomes = await page.evaluate(async (bytes) => {
    const file = await (await import("frond")).open(bytes);
    const signal = AbortSignal.timeout(500);
    // More than there are workers, so that the last one waits for a turn.
    const hung = Array.from({ length: 5 }, () => file.decode({ width: 13, signal }));
    const results = await Promise.allSettled([...hung, file.decode({ width: 14 })]);
    return results.map((result) => ("value" in result ? result.value.width : result.reason.name));
  }, Uint8Array.from(COFFEE));
  expect(outcomes).toEqual([...Array(5).fill("TimeoutError"), 14]);
  await expect.poll(() => page.workers().length).toBe(1);
});

/**
 * Returns a picture's size and hash, or the failure's reason and message.
 *
 * @param {Page} page
 * @param {string | Buffer} file
 * @param {Omit<DecodeOptions, "signal" | "onPreview">} [view]
 */
function decode(page, file, view) {
  return page.evaluate(
    async ({ input, options }) => {
      const { open, FrondError } = await import("frond");
      try {
        const { width, height, data } = await (await open(input)).decode(options);
        return `${width}x${height} ${new Uint32Array(await crypto.subtle.digest("SHA-1", data))}`;
      } catch (error) {
        if (error instanceof FrondError && input instanceof Uint8Array) {
          throw error; // A picture from bytes is what others are compared with.
        }
        return error instanceof FrondError ? `${error.reason}: ${error.message}` : String(error);
      }
    },
    { input: typeof file === "string" ? file : Uint8Array.from(file), options: view },
  );
}
