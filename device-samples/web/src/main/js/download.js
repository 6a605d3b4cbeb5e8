/** @import { Range } from "./pieces.js" */

import { FrondError } from "./frond-error.js";
import { Pieces, without } from "./pieces.js";

/** A response with the whole file is read so far unasked, which spares later views a request. */
const WHOLE_FILE_BYTES = 1 << 24;

/** More would queue in the browser, and still be fetched after their view has been given up. */
const MAX_REQUESTS = 6;

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

/** A file on a server, of which Range requests fetch the parts that are asked for. */
export class Download {
  pieces = new Pieces();

  #url;
  #signal;
  #credentials;

  /** Where the file has turned out to end. */
  #end = Infinity;

  /** The end of the furthest range that has been asked for. */
  #furthest = 0;

  /** The file's length according to the server, if it has said. @type {string | undefined} */
  #total;

  /** What each request under way will bring, and its outcome. @type {Map<Range, Promise<void>>} */
  #requests = new Map();

  /** Those who wait for more bytes. @type {((value: unknown) => void)[]} */
  #waiting = [];

  /**
   * @param {string | URL} url
   * @param {AbortSignal} signal
   * @param {RequestCredentials} [credentials]
   */
  constructor(url, signal, credentials) {
    // Resolved now, since a page can change its address between two requests.
    this.#url = new Request(url).url;
    this.#signal = signal;
    this.#credentials = credentials;
  }

  /**
   * Resolves when all that the file has of some ranges is here. After a failure, the next call
   * tries again.
   *
   * @param {Range[]} ranges ascending
   * @param {AbortSignal} signal stops further requests; those under way go on
   */
  async load(ranges, signal) {
    this.#furthest = Math.max(this.#furthest, ranges.at(-1)?.end ?? 0);
    for (let gaps = this.#gaps(ranges); gaps.length > 0; gaps = this.#gaps(ranges)) {
      signal.throwIfAborted();
      const coming = [...this.#requests.keys()].sort((a, b) => a.start - b.start);
      for (const gap of without(gaps, coming).slice(0, MAX_REQUESTS - coming.length)) {
        this.#requests.set(gap, this.#request(gap));
      }
      const news = new Promise((wake) => this.#waiting.push(wake));
      await Promise.race([...this.#requests.values(), news]);
    }
  }

  /** @param {Range[]} ranges */
  #gaps(ranges) {
    return without(this.pieces.gaps(ranges), [{ start: this.#end, end: Infinity }]);
  }

  /** @param {Range} range */
  async #request(range) {
    try {
      const response = await this.#fetchRange(range);
      if (response?.status !== PARTIAL_CONTENT || !(await this.#readRange(response, range))) {
        const whole = response?.status === PARTIAL_CONTENT ? undefined : response;
        await this.#readWhole(whole ?? (await this.#fetch({})), range);
      }
    } catch (cause) {
      this.#signal.throwIfAborted();
      const reason = cause instanceof Error ? cause.message : cause;
      throw new FrondError("UNREADABLE", `cannot read ${this.#url}: ${reason}`, { cause });
    } finally {
      this.#requests.delete(range);
    }
  }

  /** @param {Record<string, string>} headers */
  #fetch(headers) {
    return fetch(this.#url, { headers, signal: this.#signal, credentials: this.#credentials });
  }

  /**
   * Returns nothing if the range is refused, as some servers refuse any that reaches past the end.
   *
   * @param {Range} range
   */
  async #fetchRange({ start, end }) {
    try {
      // Any further header, such as If-Range, would cost a preflight across origins.
      const response = await this.#fetch({ Range: `bytes=${start}-${end - 1}` });
      return response.status === RANGE_NOT_SATISFIABLE ? undefined : response;
    } catch (error) {
      return unlessFirst(start, error);
    }
  }

  /**
   * Returns false if the file is stored compressed, so that its ranges are not its contents'.
   *
   * @param {Response} response
   * @param {Range} range
   */
  async #readRange(response, { start, end }) {
    const { headers } = response;
    if ((headers.get("Content-Encoding") ?? "identity") !== "identity") {
      return false;
    }
    this.#checkRange(headers.get("Content-Range"), start);
    const length = await this.#read(response, start, () => end).catch((error) =>
      unlessFirst(start, error),
    );
    // Another origin hides the encoding, but not the length that was sent.
    const sent = Number(headers.get("Content-Length") ?? length);
    if (length === undefined || (length !== sent && sent <= end - start)) {
      return false;
    }
    // A server may cut a long range short, but not the first one, which is for the header.
    if (length === 0 || (start === 0 && length < end) || `${start + length}` === this.#total) {
      this.#end = Math.min(this.#end, start + length);
    }
    return true;
  }

  /**
   * @param {Response} response to a request whose Range the server has ignored, or that had none
   * @param {Range} range of that request, which becomes the whole file
   */
  async #readWhole(response, range) {
    if (!response.ok) {
      throw new Error(`HTTP ${response.status}`);
    }
    range.end = Infinity;
    const limit = () => Math.max(WHOLE_FILE_BYTES, this.#furthest);
    const length = await this.#read(response, 0, limit);
    if (length <= limit()) {
      this.#end = length;
    }
  }

  /**
   * @param {string | null} contentRange which another origin may hide
   * @param {number} start
   */
  #checkRange(contentRange, start) {
    const [, first, total] = contentRange?.match(/^bytes (\d+)-\d+\/(\d+)$/) ?? [];
    if (first === undefined) {
      return;
    }
    if (Number(first) !== start) {
      throw new Error(`the server sent bytes from ${first}, not from ${start}`);
    }
    this.#total ??= total;
    if (this.#total !== total) {
      throw new Error("the file has changed on the server");
    }
  }

  /**
   * Keeps a body's bytes until it ends or passes a position in the file, and returns their count.
   *
   * @param {Response} response
   * @param {number} start where in the file the body starts
   * @param {() => number} end
   */
  async #read(response, start, end) {
    const reader = response.body?.getReader();
    let position = start;
    // Reading on to the body's own end lets the browser cache it and keep the connection.
    while (position <= end()) {
      const chunk = (await reader?.read())?.value;
      if (!chunk) {
        return position - start;
      }
      this.pieces.add(position, chunk);
      position += chunk.length;
      for (const wake of this.#waiting.splice(0)) {
        wake(undefined);
      }
    }
    await reader?.cancel();
    return position - start;
  }
}

/**
 * Throws, unless the range is a file's first. A browser may fail on a part of a compressed file, and
 * does not say why, so a plain request is then worth a try.
 *
 * @param {number} start
 * @param {unknown} error
 * @returns {undefined}
 */
function unlessFirst(start, error) {
  if (start > 0) {
    throw error;
  }
}
