/** @import { Size } from "./sizes.js" */

import { observeDeviceSize, outputSize } from "./sizes.js";

/**
 * The empty div has two jobs. Its one column gives the natural width, which gives way in a narrow
 * place as an image's does. And its transition reports a change of `object-fit`, as no observer can.
 */
const STYLE = `
  :host { display: inline-block; min-width: 0; min-height: 0; overflow: hidden; overflow: clip; overflow-clip-margin: content-box }
  :host([hidden]), [hidden] { display: none }
  canvas:not([hidden]) { display: block }
  canvas { width: 100%; height: 100%; contain: size; writing-mode: horizontal-tb; object-position: inherit }
  div { display: grid; writing-mode: horizontal-tb; object-fit: inherit; transition: object-fit 1ms allow-discrete }
`;

/** The inside of a <frond-img>: its pixels or its alt text, in a box that is laid out as an image's. */
export class Surface {
  #host;
  #sheet = new CSSStyleSheet();
  #canvas = document.createElement("canvas");
  #altText = document.createElement("span");
  #sizer = document.createElement("div");

  /** The size of the file that is shown, or is about to be. @type {Size | undefined} */
  #natural;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    const root = host.attachShadow({ mode: "open" });
    // A constructed sheet needs no exception in a Content Security Policy.
    root.adoptedStyleSheets = [this.#sheet];
    root.append(this.#sizer, this.#canvas, this.#altText);
    this.#canvas.ariaHidden = this.#altText.ariaHidden = "true";
    this.clear();
  }

  get isBlank() {
    return this.#canvas.width === 0;
  }

  /** In CSS pixels. */
  get box() {
    return { width: this.#canvas.clientWidth, height: this.#canvas.clientHeight };
  }

  /** @param {string | null} text */
  set altText(text) {
    this.#altText.textContent = text;
  }

  /** @param {boolean} [failed] whether to show the alt text */
  clear(failed = false) {
    this.#canvas.width = this.#canvas.height = 0;
    this.#altText.hidden = !failed;
    this.#canvas.hidden = failed;
    this.adopt(undefined);
  }

  /** @param {Size | undefined} natural */
  adopt(natural) {
    this.#natural = natural;
    this.layOut();
  }

  /** @param {ImageData} picture */
  paint(picture) {
    this.#canvas.width = picture.width;
    this.#canvas.height = picture.height;
    this.#canvas.getContext("2d")?.putImageData(picture, 0, 0);
  }

  /**
   * Reports the size to decode a file at, now and when it may have changed. An empty box has none.
   *
   * @param {Size} file
   * @param {AbortSignal} signal ends the reports
   * @param {(size: Size | undefined) => void} onSize
   */
  observe(file, signal, onSize) {
    let box = { width: 0, height: 0 };
    const report = () => onSize(this.#sizeIn(box, file));
    observeDeviceSize(this.#canvas, signal, (size) => {
      box = size;
      report();
    });
    this.#sizer.addEventListener("transitionend", report, { signal });
  }

  /**
   * Returns the size that a file would be decoded at if it were adopted.
   *
   * @param {Size} file
   */
  sizeFor(file) {
    const before = this.#natural;
    this.adopt(file);
    const { width, height } = this.box;
    this.adopt(before);
    const ratio = devicePixelRatio;
    return this.#sizeIn({ width: width * ratio, height: height * ratio }, file);
  }

  /** Gives the host an image's natural size and proportions. Any rule of the page overrides these. */
  layOut() {
    const [width, height] = ["width", "height"].map((it) => Number(this.#host.getAttribute(it)));
    const natural = this.#natural ?? { width, height };
    const rules = [
      `width: ${width > 0 ? `${width}px` : "max-content"}`,
      `height: ${height > 0 ? `${height}px` : "auto"}`,
    ];
    if (natural.width > 0 && natural.height > 0) {
      rules.push(`aspect-ratio: auto ${natural.width} / ${natural.height}`);
    }
    const column = `grid-template-columns: minmax(0, ${natural.width || 0}px)`;
    this.#sheet.replaceSync(`${STYLE} :host { ${rules.join("; ")} } div { ${column} }`);
  }

  /**
   * Passes `object-fit` on, but not those values that would take device pixels for CSS pixels.
   *
   * @param {Size} box
   * @param {Size} file
   */
  #sizeIn(box, file) {
    const { objectFit } = getComputedStyle(this.#host);
    const fit = objectFit === "fill" || objectFit === "cover" ? objectFit : "contain";
    this.#canvas.style.objectFit = fit;
    return box.width > 0 && box.height > 0 ? outputSize(file, box, fit) : undefined;
  }
}
