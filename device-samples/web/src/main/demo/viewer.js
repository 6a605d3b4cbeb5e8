/** @import { Crop, FrondFile } from "frond" */

import { FrondError } from "frond";

/** The most CSS pixels for one of the file's. A crop is in whole pixels, so more would waste work. */
const MAX_ZOOM = 128;

/** While a gesture goes on, the browser moves and stretches the picture that it has. */
const GESTURE_PAUSE_MS = 80;

/**
 * @typedef {object} Listener
 * @property {(file: FrondFile, zoom: number, flaw?: FrondError) => void} onDrawn the flaw says why
 *   the picture lacks something
 * @property {(error: unknown) => void} onError there is no picture
 */

/** Shows a part of a file on a stage, and decodes it anew for each zoom and position. */
export class Viewer {
  #stage;
  #canvas;
  #listener;

  /** @type {FrondFile | undefined} */
  #file;

  /** The CSS pixels for one of the file's. */
  #zoom = 1;

  /** Whether the whole picture shows, and is to stay so when the stage changes. */
  #fitted = true;

  /** The point of the file in the middle of the stage. */
  #centre = { x: 0, y: 0 };

  /** The part that the canvas holds. @type {Crop} */
  #drawn = { x: 0, y: 0, width: 0, height: 0 };

  #drawing = new AbortController();

  /**
   * @param {HTMLElement} stage
   * @param {HTMLCanvasElement} canvas inside the stage, at its top left corner
   * @param {Listener} listener
   */
  constructor(stage, canvas, listener) {
    this.#stage = stage;
    this.#canvas = canvas;
    this.#listener = listener;
    new ResizeObserver(() => this.#update()).observe(stage);
  }

  /** @param {FrondFile | undefined} file none empties the stage */
  show(file) {
    this.#drawing.abort();
    this.#file = file;
    this.#canvas.width = 0;
    this.fit();
  }

  /** Shows the whole picture. */
  fit() {
    this.#fitted = true;
    this.#update();
  }

  /**
   * Zooms about a point, given in CSS pixels from the middle of the stage.
   *
   * @param {number} factor
   */
  zoomBy(factor, x = 0, y = 0) {
    if (!this.#file) {
      return;
    }
    const zoom = Math.min(MAX_ZOOM, this.#zoom * factor);
    this.#centre.x += x / this.#zoom - x / zoom;
    this.#centre.y += y / this.#zoom - y / zoom;
    this.#zoom = zoom;
    this.#fitted = false;
    this.#update();
  }

  /**
   * Moves the picture by CSS pixels.
   *
   * @param {number} x
   * @param {number} y
   */
  moveBy(x, y) {
    this.#centre.x -= x / this.#zoom;
    this.#centre.y -= y / this.#zoom;
    this.#update();
  }

  #update() {
    const file = this.#file;
    const { clientWidth, clientHeight } = this.#stage;
    if (!file || clientWidth === 0 || clientHeight === 0) {
      return;
    }
    const fitted = Math.min(clientWidth / file.width, clientHeight / file.height, MAX_ZOOM);
    this.#fitted ||= this.#zoom <= fitted;
    if (this.#fitted) {
      this.#zoom = fitted;
    }
    const across = visibleSpan(this.#centre.x, clientWidth / this.#zoom, file.width);
    const down = visibleSpan(this.#centre.y, clientHeight / this.#zoom, file.height);
    this.#centre = { x: across.centre, y: down.centre };
    this.#place();
    this.#draw(file, { x: across.start, y: down.start, width: across.length, height: down.length });
  }

  /**
   * @param {FrondFile} file
   * @param {Crop} crop
   */
  async #draw(file, crop) {
    this.#drawing.abort();
    this.#drawing = new AbortController();
    const { signal } = this.#drawing;
    await new Promise((wake) => setTimeout(wake, GESTURE_PAUSE_MS));
    const scale = this.#zoom * devicePixelRatio;
    const [width, height] = [crop.width, crop.height].map((side) => Math.round(side * scale) || 1);
    const paint = (/** @type {ImageData} */ picture) => {
      this.#canvas.width = picture.width;
      this.#canvas.height = picture.height;
      this.#canvas.getContext("2d")?.putImageData(picture, 0, 0);
      this.#drawn = crop;
      this.#place();
    };
    try {
      const view = { width, height, crop, signal };
      /** @type {FrondError | undefined} */
      let flaw;
      const picture = await file.decode({ ...view, onPreview: paint }).catch((error) => {
        if (!(error instanceof FrondError)) {
          throw error;
        }
        flaw = error;
        return file.decode({ ...view, partial: true });
      });
      paint(picture);
      this.#listener.onDrawn(file, this.#zoom, flaw);
    } catch (error) {
      if (!signal.aborted) {
        this.#listener.onError(error);
      }
    }
  }

  #place() {
    const { x, y, width, height } = this.#drawn;
    Object.assign(this.#canvas.style, {
      left: `${this.#stage.clientWidth / 2 + (x - this.#centre.x) * this.#zoom}px`,
      top: `${this.#stage.clientHeight / 2 + (y - this.#centre.y) * this.#zoom}px`,
      width: `${width * this.#zoom}px`,
      height: `${height * this.#zoom}px`,
    });
  }
}

/**
 * Keeps one axis of the stage on the picture, and returns the whole pixels that it then touches.
 * All lengths are in the file's pixels.
 *
 * @param {number} wantedCentre
 * @param {number} stageLength
 * @param {number} pictureLength
 */
function visibleSpan(wantedCentre, stageLength, pictureLength) {
  const reach = Math.min(stageLength, pictureLength) / 2;
  const centre = Math.max(reach, Math.min(pictureLength - reach, wantedCentre));
  const start = Math.floor(centre - reach);
  return { centre, start, length: Math.min(pictureLength, Math.ceil(centre + reach)) - start };
}
