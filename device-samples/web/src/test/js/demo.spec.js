// The demo page, used as a visitor would. It leaves screenshots in target/test-results.

import { readFileSync } from "node:fs";
import { colourAt, errorOnScreen } from "./screen.js";
import { COFFEE, expect, MOSAIC, PHOTO, STREAMS, test } from "./site.js";

/** @import { Page } from "@playwright/test" */

test.beforeEach(async ({ page, site }) => {
  await page.goto(site.origin);
  await expect(page.getByRole("status")).toContainText("coffee.frond: pyramid, 600 × 400");
  await expect(page.locator("frond-img").last()).toHaveJSProperty("complete", true);
});

test("the wheel zooms about the pointer, and dragging moves", async ({ page }, info) => {
  await page.screenshot({ path: info.outputPath("start.png") });
  const stage = await stageOf600x400(page);
  const { x, y } = (await stage.boundingBox()) ?? { x: 0, y: 0 };
  await page.mouse.move(x + 400, y + 100);
  await page.mouse.wheel(0, -600);
  await expectCrop(page, 300, 75, 4);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 140, { steps: 4 });
  await page.mouse.up();
  await expectCrop(page, 350, 65, 4);
  await page.getByRole("button", { name: "Fit" }).click();
  await expectCrop(page, 0, 0, 1);
});

test("buttons and keys zoom and move, as far as the picture's edge", async ({ page }) => {
  await stageOf600x400(page);
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expectCrop(page, 150, 100, 2);
  for (const key of ["Right", "Up", "Up", "Up", "Up"]) {
    await page.keyboard.press(`Arrow${key}`);
  }
  await expectCrop(page, 180, 0, 2);
  await page.getByRole("button", { name: "Zoom out" }).click({ clickCount: 2 });
  await expectCrop(page, 0, 0, 1);
});

test("two fingers zoom @chromium", async ({ page }) => {
  const { x, y } = (await (await stageOf600x400(page)).boundingBox()) ?? { x: 0, y: 0 };
  const session = await page.context().newCDPSession(page);
  const fingers = (/** @type {number} */ gap) =>
    [0, 1].map((id) => ({ id, x: x + 200 + id * gap, y: y + 200 }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(100) });
  await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(200) });
  await expect(page.getByRole("status")).toContainText("at 200 %");
});

test("a dropped file opens, and zooms", async ({ page }, info) => {
  await drop(page, "mine.frond", readFileSync(`${STREAMS}/scene/fern.frond`));
  const status = page.getByRole("status");
  await expect(status).toContainText("mine.frond: scene");
  const fitted = await status.innerText();
  await page.getByRole("button", { name: "Zoom in" }).click({ clickCount: 3 });
  await expect(status).not.toHaveText(fitted);
  await expect(status).toContainText("48 of 48 bytes");
  await page.screenshot({ path: info.outputPath("fern.png") });
});

test("a wrong file is named, and the next one opens", async ({ page }) => {
  await drop(page, "notes.txt", Buffer.from("some notes"));
  await expect(page.getByRole("status")).toHaveText("notes.txt: not a Frond file");
  const file = { name: "cut.frond", mimeType: "", buffer: COFFEE.subarray(0, 5000) };
  await page.getByLabel("Open a Frond file").setInputFiles(file);
  await expect(page.getByRole("status")).toHaveText(
    /cut off after 5000 bytes.*Showing what there is/,
  );
  await expect(page.getByRole("status")).toHaveClass("failed");
  await page
    .getByRole("button")
    .filter({ has: page.locator("[alt='A fern']") })
    .click();
  await expect(page.getByRole("status")).toContainText("fern.frond: scene");
});

test("zooming into the large photo fetches only what shows, and nothing twice", async ({
  page,
  site,
}, info) => {
  const status = page.getByRole("status");
  const before = site.ranges(MOSAIC).length;
  await page
    .getByRole("button")
    .filter({ has: page.locator("[alt*=mosaic]") })
    .click();
  await expect(status).toContainText("mosaic.frond: pyramid");
  const [width, height, fitted, size] = (await status.innerText()).match(/\d+/g)?.map(Number) ?? [];
  await page.screenshot({ path: info.outputPath("fitted.png") });

  await page.addStyleTag({
    content: "main { position: fixed; top: 200px; width: 600px; height: 400px }",
  });
  // The status would not show when the viewer has seen its new size, as both zooms round alike.
  await page.locator("#fit").dispatchEvent("click");
  await page.getByRole("main").dispatchEvent("wheel", {
    deltaY: -300 * Math.log2(width / 600),
    clientX: 400,
    clientY: 400,
  });
  await expect(status).toContainText("at 100 %");
  await page.screenshot({ path: info.outputPath("zoomed.png") });
  const fetched = site
    .ranges(MOSAIC)
    .slice(before)
    .map((range) => range.match(/\d+/g)?.map(Number) ?? [0, size]);
  const bytes = fetched.reduce((sum, [first, last]) => sum + last + 1 - first, 0);
  console.log(
    `${width}x${height} in ${size} bytes: ${fitted} fitted, ${bytes} with a view at 100 %`,
  );
  await expect(status).toContainText(`${bytes} of ${size} bytes`);
  // The view has a quarter of a megapixel, and its tiles may have a few times that.
  expect(bytes - fitted).toBeLessThan(((size - fitted) * 3e6) / (width * height));
});

test("the dashboard is a graphic", async ({ page }, info) => {
  await page
    .getByRole("button")
    .filter({ has: page.locator("[alt='A dashboard']") })
    .click();
  await expect(page.getByRole("status")).toContainText("dashboard.frond: graphic, 800 × 480");
  await page.screenshot({ path: info.outputPath("dashboard.png") });
});

test("+ and - zoom", async ({ page }) => {
  await stageOf600x400(page);
  await page.keyboard.press("+");
  await expectCrop(page, 150, 100, 2);
  await page.keyboard.press("-");
  await expectCrop(page, 0, 0, 1);
});

test("the wheel and the keys do no harm while no picture is open", async ({ page, site }) => {
  site.routes.set(PHOTO, () => {});
  await page.goto(site.origin, { waitUntil: "domcontentloaded" });
  await expect(page.getByRole("status")).toContainText("coffee.frond: loading");
  await page.getByRole("main").hover();
  await page.mouse.wheel(0, -300);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("+");
  await drop(page, "mine.frond", COFFEE);
  await expect(page.getByRole("status")).toContainText("mine.frond: pyramid");
});

test("the same file can be chosen again", async ({ page }) => {
  const chooser = page.getByLabel("Open a Frond file");
  await chooser.setInputFiles(`${STREAMS}/scene/fern.frond`);
  await expect(page.getByRole("status")).toContainText("fern.frond: scene");
  // A browser reports a choice only if it differs from the value.
  await expect(chooser).toHaveValue("");
});

test("a fitted picture stays fitted on a phone, upright and sideways", async ({ page }, info) => {
  for (const [width, height] of [
    [360, 740],
    [740, 360],
  ]) {
    await page.setViewportSize({ width, height });
    const stage = (await page.getByRole("main").boundingBox()) ?? { width: 0, height: 0 };
    expect(stage.height).toBeGreaterThan(300);
    const zoom = Math.min(stage.width / 600, stage.height / 400);
    await expect(page.getByRole("status")).toContainText(`at ${Math.round(100 * zoom)} %`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.screenshot({ path: info.outputPath(`${width}x${height}.png`) });
  }
});

test("a clear ground is light in dark mode too", async ({ page }) => {
  await page.addStyleTag({ content: ":root { color-scheme: dark }" });
  await page
    .getByRole("main")
    .locator("canvas")
    .evaluate((/** @type {HTMLCanvasElement} */ it) => it.getContext("2d")?.reset());
  expect(await colourAt(page.locator("body"), 2, 2)).toMatch(/^\d\d,\d\d,\d\d$/);
  expect(await colourAt(page.getByRole("main").locator("canvas"), 4, 4)).toMatch(
    /^2\d\d,2\d\d,2\d\d$/,
  );
});

/**
 * Gives the stage the photo's size, on whole pixels.
 *
 * @param {Page} page
 */
async function stageOf600x400(page) {
  await page.addStyleTag({
    content: "main { position: fixed; top: 200px; width: 600px; height: 400px }",
  });
  await page.getByRole("button", { name: "Fit" }).click();
  await expect(page.getByRole("status")).toContainText("at 100 %");
  return page.getByRole("main");
}

/**
 * Waits until that stage shows exactly the photo's decoding from a corner at a zoom.
 *
 * @param {Page} page
 * @param {number} x
 * @param {number} y
 * @param {number} zoom
 */
async function expectCrop(page, x, y, zoom) {
  const crop = { x, y, width: 600 / zoom, height: 400 / zoom };
  await expect.poll(() => errorOnScreen(page.getByRole("main"), crop)).toBe(0);
}

/**
 * @param {Page} page
 * @param {string} name
 * @param {Buffer} bytes
 */
async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.bytes], file.name));
      return transfer;
    },
    { name, bytes: Uint8Array.from(bytes) },
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}
