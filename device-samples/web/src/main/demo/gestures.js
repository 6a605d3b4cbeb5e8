/** @import { Viewer } from "./viewer.js" */

const WHEEL_PIXELS_TO_DOUBLE = 300;
const PIXELS_PER_WHEEL_LINE = 30;

/** @type {Record<string, [number, number] | undefined>} */
const ARROW_MOVES = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};

/** @type {Record<string, number | undefined>} */
const KEY_ZOOMS = { "+": 2, "=": 2, "-": 1 / 2 };

/**
 * Lets the wheel, two fingers, + and - zoom, and a drag and the arrow keys move.
 *
 * @param {HTMLElement} stage
 * @param {Viewer} viewer
 */
export function addGestures(stage, viewer) {
  /** Where each pointer that is down was last. @type {Map<number, { x: number, y: number }>} */
  const pointers = new Map();

  const fromMiddle = (/** @type {MouseEvent} */ event) => {
    const { x, y, width, height } = stage.getBoundingClientRect();
    return { x: event.clientX - x - width / 2, y: event.clientY - y - height / 2 };
  };

  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    const { x, y } = fromMiddle(event);
    viewer.zoomBy(2 ** ((-event.deltaY * unit) / WHEEL_PIXELS_TO_DOUBLE), x, y);
  });

  stage.addEventListener("pointerdown", (event) => {
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, fromMiddle(event));
  });

  stage.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));

  stage.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) {
      return;
    }
    const to = fromMiddle(event);
    const other = [...pointers.values()].find((pointer) => pointer !== from);
    pointers.set(event.pointerId, to);
    if (other) {
      const [before, after] = [from, to].map(({ x, y }) => Math.hypot(x - other.x, y - other.y));
      viewer.zoomBy((after || 1) / (before || 1), other.x, other.y);
    } else {
      viewer.moveBy(to.x - from.x, to.y - from.y);
    }
  });

  addEventListener("keydown", (event) => {
    const move = ARROW_MOVES[event.key];
    const zoom = KEY_ZOOMS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return; // These are the browser's own.
    }
    if (move) {
      viewer.moveBy(...move);
    } else if (zoom) {
      viewer.zoomBy(zoom);
    }
  });
}
