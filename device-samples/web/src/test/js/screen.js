/** @import { Locator, Page } from "@playwright/test" */
/** @import { Crop } from "frond" */

/**
 * Compares a screenshot of an element with a view of the coffee photo at the same size, and returns
 * the mean difference of their samples.
 *
 * @param {Locator} element
 * @param {Crop} [crop]
 */
export async function errorOnScreen(element, crop) {
  const png = Uint8Array.from(await element.screenshot());
  return element.page().evaluate(
    async (given) => {
      const screenshot = await createImageBitmap(new Blob([given.png]));
      const { width, height } = screenshot;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context?.drawImage(screenshot, 0, 0);
      const shown = context?.getImageData(0, 0, width, height).data ?? [];
      const file = await (await import("frond")).open("/pictures/coffee.frond?reference");
      const { data } = await file.decode({ width, height, crop: given.crop });
      return data.reduce((sum, sample, i) => sum + Math.abs(sample - shown[i]), 0) / data.length;
    },
    { png, crop },
  );
}

/**
 * Fills the page. Each element lists `load`, or an error's reason, in `data-events`.
 *
 * @param {Page} page
 * @param {string} html
 */
export async function show(page, html) {
  await page.evaluate((body) => {
    document.body.innerHTML = body;
    for (const element of document.querySelectorAll("frond-img, img")) {
      /** @type {string[]} */
      const events = [];
      for (const type of ["load", "error"]) {
        element.addEventListener(type, (event) => {
          events.push(event instanceof ErrorEvent && event.error ? event.error.reason : type);
          element.setAttribute("data-events", events.join(" "));
        });
      }
    }
  }, html);
  return page.locator("frond-img");
}

/**
 * Returns the colour on the screen at a point of an element, as "red,green,blue".
 *
 * @param {Locator} element
 * @param {number} x
 * @param {number} y
 */
export async function colourAt(element, x, y) {
  const box = (await element.boundingBox()) ?? { x: 0, y: 0 };
  const clip = { x: Math.round(box.x + x), y: Math.round(box.y + y), width: 1, height: 1 };
  const png = Uint8Array.from(await element.page().screenshot({ clip }));
  return element.page().evaluate(async (bytes) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context?.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0);
    return String(context?.getImageData(0, 0, 1, 1).data.subarray(0, 3));
  }, png);
}
