// Decodes Frond files in workers, within Limits.UNTRUSTED, from no more bytes than a view needs.

/** @import { Results, View } from "./messages.js" */
/** @import { Range } from "./pieces.js" */
/** @import { Job } from "./workers.js" */

import { abortable, either } from "./aborting.js";
import { Download } from "./download.js";
import { FrondError } from "./frond-error.js";
import { LocalFile } from "./local-file.js";
import { lengthOf } from "./pieces.js";
import { ask } from "./workers.js";

export { FrondError };

/** @typedef {"PYRAMID" | "COLLAGE" | "SCENE" | "SIGNAL" | "GRAPHIC"} Kind */

/**
 * A rectangle in the file's own pixels.
 *
 * @typedef {{ x: number, y: number, width: number, height: number }} Crop
 */

/**
 * @typedef {object} DecodeOptions
 * @property {number} [width] of the output. A side that is left out keeps the crop's proportions
 * @property {number} [height]
 * @property {Crop} [crop] the part that fills the output; by default, all
 * @property {boolean} [partial] whether a cut-off file is to give the best picture that it can
 * @property {(picture: ImageData) => void} [onPreview] gets pictures while bytes are missing
 * @property {RequestPriority} [priority] a "low" one waits for a worker until no other does
 * @property {AbortSignal} [signal] stops this decoding
 */

/** @typedef {Pick<Download, "pieces" | "load">} Source */

/** Holds any header, and spares small files a second request. */
const FIRST_BYTES = [{ start: 0, end: 1024 }];

/** The shortest pause before a preview, so that a fast network causes none. */
const PREVIEW_PAUSE_MS = 100;

/** As `View.MAX_SIDE`. */
const MAX_SIDE = 1 << 16;

/**
 * Reads a file's header.
 *
 * @param {string | URL | Blob | BufferSource} input an address, or the file itself
 * @param {object} [options]
 * @param {AbortSignal} [options.signal] stops all that the file does, also later
 * @param {RequestCredentials} [options.credentials] as for `fetch`
 * @returns {Promise<FrondFile>}
 */
export async function open(input, { signal, credentials } = {}) {
  const refusal = new AbortController();
  const lifetime = either(refusal.signal, signal);
  try {
    const source = sourceOf(input, lifetime, credentials);
    await source.load(FIRST_BYTES, lifetime);
    const start = source.pieces.gather(FIRST_BYTES);
    const header = await ask({ task: "header", ...start }, { signal: lifetime });
    return new FrondFile(source, header, lifetime);
  } catch (error) {
    refusal.abort();
    throw error;
  }
}

/** A file whose header has been read. It keeps its bytes, so that no later view fetches them again. */
export class FrondFile {
  #source;
  #lifetime;

  /**
   * Only {@link open} calls this.
   *
   * @param {Source} source
   * @param {Results["header"]} header
   * @param {AbortSignal} lifetime
   */
  constructor(source, header, lifetime) {
    this.#source = source;
    this.#lifetime = lifetime;
    /** @readonly */
    this.kind = header.kind;
    /** Whether it has no more detail than its own size shows, unlike a scene or a signal. @readonly */
    this.isPicture = header.isPicture;
    /** @readonly */
    this.formatVersion = header.formatVersion;
    /** @readonly */
    this.width = header.width;
    /** @readonly */
    this.height = header.height;
    /** The length of the whole file according to its header. @readonly */
    this.sizeBytes = header.sizeBytes;
  }

  /** How much of the file has arrived. */
  get loadedBytes() {
    return this.#source.pieces.size;
  }

  /**
   * Fetches what a view lacks, and decodes it.
   *
   * @param {DecodeOptions} [options]
   * @returns {Promise<ImageData>} smaller than asked for if that size is over the limits
   */
  async decode(options = {}) {
    const view = viewOf(this, options);
    const job = { signal: either(this.#lifetime, options.signal), priority: options.priority };
    let { ranges, planned } = await this.#plan(view, FIRST_BYTES, job);
    if (!planned) {
      await this.#load(view, ranges, options.onPreview, job);
      ({ ranges } = await this.#plan(view, ranges, job));
    }
    await this.#load(view, ranges, options.onPreview, job);
    return this.#draw(view, ranges, job);
  }

  /**
   * Returns the ranges that a view reads. If planning needs more than is known, it returns that.
   *
   * @param {View} view
   * @param {Range[]} known
   * @param {Job} job
   */
  #plan(view, known, job) {
    const bytes = this.#source.pieces.gather(known);
    return ask({ task: "plan", ...bytes, ...view, partial: false }, job);
  }

  /**
   * @param {View} view
   * @param {Range[]} ranges
   * @param {DecodeOptions["onPreview"]} onPreview
   * @param {Job} job
   */
  async #load(view, ranges, onPreview, job) {
    const arrival = abortable(this.#source.load(ranges, job.signal), job.signal);
    if (onPreview) {
      await this.#preview(view, { arrival, ranges }, onPreview, job);
    }
    await arrival.catch((error) => {
      if (!view.partial) {
        throw error;
      }
    });
  }

  /**
   * Draws the bytes so far until all have come, or until no more will.
   *
   * @param {View} view
   * @param {{ arrival: Promise<void>, ranges: Range[] }} awaited
   * @param {(picture: ImageData) => void} onPreview
   * @param {Job} job
   */
  async #preview(view, { arrival, ranges }, onPreview, job) {
    const ending = Promise.allSettled([arrival]).then(() => true);
    let missingBefore = Infinity;
    let pause = PREVIEW_PAUSE_MS;
    for (let ended = false; !ended; ) {
      ended = await Promise.race([ending, new Promise((wake) => setTimeout(wake, pause, false))]);
      const missing = lengthOf(this.#source.pieces.gaps(ranges));
      if (missing > 0 && missing < missingBefore) {
        missingBefore = missing;
        const start = performance.now();
        // Too few bytes may give no picture. A real fault comes up again in the last decoding.
        const picture = await this.#draw({ ...view, partial: true }, ranges, job).catch(() => null);
        if (picture) {
          onPreview(picture);
        }
        // Previews take at most half of a worker's time.
        pause = Math.max(PREVIEW_PAUSE_MS, performance.now() - start);
      }
    }
  }

  /**
   * @param {View} view
   * @param {Range[]} ranges
   * @param {Job} job
   */
  async #draw(view, ranges, job) {
    const bytes = this.#source.pieces.gather(ranges);
    const { width, height, rgba } = await ask({ task: "decode", ...bytes, ...view }, job);
    return new ImageData(new Uint8ClampedArray(rgba.buffer), width, height);
  }
}

/**
 * @param {string | URL | Blob | BufferSource} input
 * @param {AbortSignal} signal
 * @param {RequestCredentials} [credentials]
 * @returns {Source}
 */
function sourceOf(input, signal, credentials) {
  if (typeof input === "string" || input instanceof URL) {
    return new Download(input, signal, credentials);
  }
  if (!(input instanceof Blob || input instanceof ArrayBuffer || ArrayBuffer.isView(input))) {
    throw new TypeError(`${input} is not an address, a Blob or bytes`);
  }
  return new LocalFile(input);
}

/**
 * Fills in the defaults, and checks the numbers before Java's ints could wrap or round them.
 *
 * @param {FrondFile} file
 * @param {DecodeOptions} options
 * @returns {View}
 */
function viewOf(file, { width, height, crop, partial = false }) {
  const part = crop ?? { x: 0, y: 0, width: file.width, height: file.height };
  const x = checked("crop.x", part.x, 0, file.width - 1);
  const y = checked("crop.y", part.y, 0, file.height - 1);
  const cropWidth = checked("crop.width", part.width, 1, file.width - x);
  const cropHeight = checked("crop.height", part.height, 1, file.height - y);
  const scale = width ? width / cropWidth : (height ?? cropHeight) / cropHeight;
  return {
    width: checked("width", width ?? Math.max(1, Math.round(scale * cropWidth)), 1, MAX_SIDE),
    height: checked("height", height ?? Math.max(1, Math.round(scale * cropHeight)), 1, MAX_SIDE),
    crop: { x, y, width: cropWidth, height: cropHeight },
    partial,
  };
}

/**
 * @param {string} name
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function checked(name, value, least, most) {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} is ${value}, not a whole number from ${least} to ${most}`);
  }
  return value;
}
