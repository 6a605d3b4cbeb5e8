// Opens the files that are dropped, chosen or clicked, and says what the viewer shows.

import { open } from "frond";
import { addGestures } from "./gestures.js";
import { Viewer } from "./viewer.js";

const stage = find("main", HTMLElement);
const status = find("output", HTMLOutputElement);
const chooser = find("#chooser", HTMLInputElement);

let name = "";
let opening = new AbortController();

const viewer = new Viewer(stage, find("canvas", HTMLCanvasElement), {
  onDrawn(file, zoom, flaw) {
    const kind = file.kind.toLowerCase();
    const bytes = `${file.loadedBytes} of ${file.sizeBytes} bytes`;
    const facts = `${kind}, ${file.width} × ${file.height}, ${bytes}, at ${Math.round(100 * zoom)} %`;
    report(flaw ? `${flaw.message}. Showing what there is: ${facts}` : facts, Boolean(flaw));
  },
  onError: fail,
});

addGestures(stage, viewer);
find("#zoom-in", HTMLElement).addEventListener("click", () => viewer.zoomBy(2));
find("#zoom-out", HTMLElement).addEventListener("click", () => viewer.zoomBy(1 / 2));
find("#fit", HTMLElement).addEventListener("click", () => viewer.fit());

chooser.addEventListener("change", () => {
  show(chooser.files?.[0]);
  // Or choosing the same file again, perhaps after encoding it anew, would be no change.
  chooser.value = "";
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  show(event.dataTransfer?.files[0]);
});

const samples = [...document.querySelectorAll("frond-img")];
for (const sample of samples) {
  sample.parentElement?.addEventListener("click", () => show(sample.getAttribute("src")));
}
show(samples[0].getAttribute("src"));

/** @param {File | string | null | undefined} input */
async function show(input) {
  if (!input) {
    return;
  }
  opening.abort();
  opening = new AbortController();
  const { signal } = opening;
  name = typeof input === "string" ? input : input.name;
  viewer.show(undefined);
  report("loading…");
  try {
    viewer.show(await open(input, { signal }));
  } catch (error) {
    if (!signal.aborted) {
      fail(error);
    }
  }
}

/** @param {string} text */
function report(text, failed = false) {
  status.value = `${name}: ${text}`;
  status.classList.toggle("failed", failed);
}

/** @param {unknown} error */
function fail(error) {
  report(error instanceof Error ? error.message : String(error), true);
}

/**
 * @template {Element} E
 * @param {string} selector
 * @param {new () => E} type
 */
function find(selector, type) {
  const element = document.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`the page has no ${selector}`);
  }
  return element;
}
