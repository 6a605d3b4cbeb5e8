// Gives each test a server of its own for target/www, and an empty page on it.

/** @import { IncomingMessage, RequestListener, ServerResponse } from "node:http" */

import { readFileSync } from "node:fs";
import { test as base } from "@playwright/test";
import { listen, sendFile, startResponse } from "../../../tools/server.js";

export { expect } from "@playwright/test";

export const WWW = "target/www";
export const STREAMS = "../../decoder-lite/src/test/resources/conformance";

/** A pyramid of 600x400, and what `frond info` gives as its bytes needed at three widths. */
export const COFFEE = readFileSync(`${WWW}/pictures/coffee.frond`);
export const COFFEE_NEEDS = { 150: 7816, 300: 15144, 600: 24532 };

/** Tiled, and as large as the build was told. */
export const MOSAIC = "/pictures/mosaic.frond";

export const PHOTO = "/pictures/coffee.frond";

const EMPTY_PAGE = `<!doctype html>
  <link rel="icon" href="data:,">
  <script type="importmap">{ "imports": { "frond": "/frond/frond.js" } }</script>
  <script type="module" src="/frond/frond-img.js"></script>
  <body style="margin: 0">`;

export class Site {
  origin = "";

  /** Listeners that take the place of files, by path. @type {Map<string, RequestListener>} */
  routes = new Map([["/empty.html", (_, response) => response.end(EMPTY_PAGE)]]);

  /** @type {IncomingMessage[]} */
  #requests = [];

  /** @type {RequestListener} */
  listener = (request, response) => {
    this.#requests.push(request);
    const route = this.routes.get(request.url ?? "");
    return route ? route(request, response) : sendFile(WWW, request, response);
  };

  /**
   * Returns the Range header of each request for a path so far, or "all".
   *
   * @param {string} path
   */
  ranges(path) {
    return this.#requests
      .filter(({ url }) => url === path)
      .map(({ headers }) => headers.range ?? "all");
  }

  /**
   * @param {string} path
   * @param {Buffer} bytes
   */
  put(path, bytes) {
    this.routes.set(path, (request, response) =>
      response.end(startResponse(bytes, request.headers.range, response)),
    );
  }

  /**
   * Serves a file whose bytes after the first 1024 are left to the test to send.
   *
   * @param {string} path
   * @param {Buffer} bytes
   * @returns {Promise<ServerResponse>} the second response, with its headers written
   */
  hold(path, bytes) {
    return new Promise((resolve) => {
      this.routes.set(path, ({ headers: { range } }, response) => {
        const body = startResponse(bytes, range, response);
        if (range?.startsWith("bytes=0-")) {
          response.end(body);
        } else {
          resolve(response);
        }
      });
    });
  }
}

/** @type {import("@playwright/test").Fixtures<{ site: Site }, object, import("@playwright/test").PlaywrightTestArgs>} */
const fixtures = {
  site: [
    async ({ page }, use) => {
      const site = new Site();
      const { server, origin } = await listen(site.listener, 0);
      site.origin = origin;
      /** @type {Error[]} */
      const uncaught = [];
      page.on("pageerror", (error) => uncaught.push(error));
      await page.goto(`${origin}/empty.html`);
      await use(site);
      await page.close();
      server.close().closeAllConnections();
      // Firefox reports what it has blocked in the same way.
      base.expect(uncaught.filter(({ message }) => !message.includes(" blocked "))).toEqual([]);
    },
    { auto: true },
  ],
};

export const test = base.extend(fixtures);
