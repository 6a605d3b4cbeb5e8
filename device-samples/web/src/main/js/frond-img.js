// Defines <frond-img>, which stands in for <img>.

/** @import { FrondFile } from "./frond.js" */
/** @import { Size } from "./sizes.js" */

import { either } from "./aborting.js";
import { open } from "./frond.js";
import { isInViewport, whenWanted } from "./lazy.js";
import { Surface } from "./surface.js";

/** While a box keeps changing, the browser stretches the picture that it has. */
const RESIZE_PAUSE_MS = 100;

const PROPERTIES = ["alt", "width", "height", "loading", "crossOrigin", "src"];

/**
 * Shows a Frond file at the size of its box in device pixels. Fires `load` at the first whole
 * picture of each `src`, and `error`, whose `error` says why, when one fails.
 */
export class FrondImg extends HTMLElement {
  static observedAttributes = PROPERTIES.map((name) => name.toLowerCase());

  #internals = this.attachInternals();
  #surface = new Surface(this);

  /** Ends with the `src`, or when the element leaves the page. @type {AbortController | undefined} */
  #loading;

  /** Ends the wait of a lazy picture. @type {AbortController | undefined} */
  #laziness;

  /** Ends when another size is wanted. @type {AbortController | undefined} */
  #drawing;

  /** @type {FrondFile | undefined} */
  #file;

  /** The size that was asked of the last whole picture of this file. @type {Size | undefined} */
  #drawn;

  #complete = false;
  #failed = false;

  constructor() {
    super();
    this.#internals.role = "img";
  }

  get src() {
    return this.getAttribute("src") ?? "";
  }

  set src(value) {
    this.setAttribute("src", value);
  }

  get alt() {
    return this.getAttribute("alt") ?? "";
  }

  set alt(value) {
    this.setAttribute("alt", value);
  }

  /** In CSS pixels: as it is laid out, or else as its attribute or its file says. */
  get width() {
    return this.#side("width");
  }

  set width(value) {
    this.setAttribute("width", String(value));
  }

  get height() {
    return this.#side("height");
  }

  set height(value) {
    this.setAttribute("height", String(value));
  }

  /** @type {"lazy" | "eager"} */
  get loading() {
    return this.getAttribute("loading")?.toLowerCase() === "lazy" ? "lazy" : "eager";
  }

  set loading(value) {
    this.setAttribute("loading", value);
  }

  /** @type {string | null} */
  get crossOrigin() {
    const value = this.getAttribute("crossorigin")?.toLowerCase() ?? null;
    return value === null || value === "use-credentials" ? value : "anonymous";
  }

  set crossOrigin(value) {
    if (value === null) {
      this.removeAttribute("crossorigin");
    } else {
      this.setAttribute("crossorigin", value);
    }
  }

  /** The open file, with its natural `width` and `height`, once its header has come. */
  get file() {
    return this.#file;
  }

  /** Whether `load` has fired for this `src`. */
  get complete() {
    return this.#complete;
  }

  connectedCallback() {
    // What a script set before this class was defined would hide the accessors.
    for (const name of PROPERTIES.filter((it) => Object.hasOwn(this, it))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#queueLoad();
  }

  disconnectedCallback() {
    // An element that only moves is back by then, and keeps its picture.
    queueMicrotask(() => {
      if (!this.isConnected) {
        this.#stop();
        this.#surface.clear();
      }
    });
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} after
   */
  attributeChangedCallback(name, before, after) {
    if (name === "alt") {
      this.#internals.role = after === "" ? "none" : "img";
      this.#internals.ariaLabel = after || null;
      this.#surface.altText = after;
    } else if (name === "width" || name === "height") {
      this.#surface.layOut();
    } else if (name === "loading") {
      if (this.loading === "eager") {
        this.#laziness?.abort();
      }
    } else if (before !== after || this.#failed || !this.#complete) {
      // Setting the same `src` again retries a picture that has failed or is stuck.
      this.#stop();
      if (!this.src || this.#surface.isBlank) {
        this.#surface.clear();
      }
      this.#queueLoad();
    }
  }

  /** @param {"width" | "height"} name */
  #side(name) {
    const laidOut = this.getClientRects().length > 0 && this.#surface.box[name];
    return laidOut || Number(this.getAttribute(name)) || (this.#file?.[name] ?? 0);
  }

  /** Waits for the script that is running, which may set further attributes. */
  #queueLoad() {
    queueMicrotask(() => {
      if (this.isConnected && this.src && !this.#loading) {
        this.#load();
      }
    });
  }

  #stop() {
    this.#loading?.abort();
    this.#drawing?.abort();
    this.#loading = this.#file = this.#drawn = undefined;
    this.#complete = this.#failed = false;
  }

  async #load() {
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    try {
      if (this.loading === "lazy") {
        this.#laziness = new AbortController();
        await whenWanted(this, either(signal, this.#laziness.signal));
        signal.throwIfAborted();
      }
      const credentials = this.crossOrigin === "use-credentials" ? "include" : "same-origin";
      const file = await open(this.src, { signal, credentials });
      if (!this.#surface.isBlank) {
        await this.#replacePicture(file, signal);
      }
      signal.throwIfAborted();
      this.#file = file;
      this.#surface.adopt(file);
      // Only now, so that the first size is the one that this layout gives.
      this.#surface.observe(file, signal, (size) => this.#draw(file, size));
    } catch (error) {
      this.#fail(error, signal);
    }
  }

  /**
   * Leaves the last `src`'s picture and box as they are until the new picture is whole.
   *
   * @param {FrondFile} file
   * @param {AbortSignal} signal
   */
  async #replacePicture(file, signal) {
    const size = this.#surface.sizeFor(file);
    // A failure comes up again in the ordinary drawing, which shows what there is.
    const picture = size && (await file.decode({ ...size, signal }).catch(() => undefined));
    signal.throwIfAborted();
    if (picture) {
      this.#surface.paint(picture);
      this.#drawn = size;
    } else {
      this.#surface.clear();
    }
  }

  /**
   * @param {FrondFile} file
   * @param {Size | undefined} size
   */
  async #draw(file, size) {
    this.#drawing?.abort();
    if (!size) {
      return;
    }
    this.#drawing = new AbortController();
    const { signal } = this.#drawing;
    try {
      if (size.width !== this.#drawn?.width || size.height !== this.#drawn.height) {
        await this.#decode(file, size, signal);
      }
      this.#failed = false;
      if (!this.#complete) {
        this.#complete = true;
        this.dispatchEvent(new Event("load"));
      }
    } catch (error) {
      this.#fail(error, signal);
    }
  }

  /**
   * @param {FrondFile} file
   * @param {Size} size
   * @param {AbortSignal} signal
   */
  async #decode(file, size, signal) {
    const seen = isInViewport(this);
    if (this.#complete) {
      // Those out of sight wait longer, or they would take every worker first.
      await new Promise((wake) => setTimeout(wake, seen ? RESIZE_PAUSE_MS : 2 * RESIZE_PAUSE_MS));
    }
    const onPreview = (/** @type {ImageData} */ preview) => {
      this.#drawn = undefined;
      this.#surface.paint(preview);
    };
    const priority = seen ? "auto" : "low";
    this.#surface.paint(await file.decode({ ...size, onPreview, priority, signal }));
    this.#drawn = size;
  }

  /**
   * @param {unknown} error
   * @param {AbortSignal} signal
   */
  #fail(error, signal) {
    if (!signal.aborted) {
      this.#failed = true;
      if (!this.#file || this.#surface.isBlank) {
        this.#surface.clear(true);
      }
      console.warn(`<frond-img src="${this.src}">: ${error}`);
      this.dispatchEvent(new ErrorEvent("error", { error, message: String(error) }));
    }
  }
}

if (!customElements.get("frond-img")) {
  customElements.define("frond-img", FrondImg);
}
