// <frond-img> beside a real <img>, which is the measure of what it should do.

import { listen, startResponse } from "../../../tools/server.js";
import { colourAt, show } from "./screen.js";
import { COFFEE, expect, PHOTO, test } from "./site.js";

/** @import { Page } from "@playwright/test" */
/** @import { ServerResponse } from "node:http" */

/** Stands for the photo in an <img>. */
const SVG = "/a.svg";
const WHITE = "255,255,255";

test.beforeEach(({ site }) => {
  site.routes.set(SVG, (_, response) => sendSvg(response));
});

test("it is laid out as an img of the same picture is", async ({ page }) => {
  const cases = [
    "",
    `width="300"`,
    `height="100"`,
    `width="90" height="90"`,
    `style="width: 50%"`,
    `style="max-width: 100%"`,
    `style="max-height: 100px"`,
    `style="display: block"`,
    `width="600" height="400" style="max-width: 100%; height: auto"`,
    `style="width: 170px; padding: 10px; box-sizing: border-box"`,
  ];
  /** @param {(attributes: string) => string} tag */
  const all = (tag) => cases.map((it) => `<div style="width: 450px">${tag(it)}</div>`).join("");
  const elements = await show(
    page,
    all((it) => `<frond-img src="${PHOTO}" ${it}></frond-img>`) +
      all((it) => `<img src="${SVG}" ${it}>`),
  );
  await expect(elements.and(page.locator("[data-events=load]"))).toHaveCount(cases.length);
  const boxes = (/** @type {Element[]} */ list) =>
    list.map((it) => [it.clientWidth, it.clientHeight]);
  expect(await elements.evaluateAll(boxes)).toEqual(await page.locator("img").evaluateAll(boxes));
});

test("properties that a script sets before the module has run are taken over", async ({
  page,
  site,
}) => {
  site.routes.set("/early.html", (_, response) =>
    response.end(`<!doctype html>
      <script type="module" src="/frond/frond-img.js"></script>
      <frond-img></frond-img><img>
      <script>
        const early = { alt: "A cup", width: 90, height: 30, loading: "lazy", crossOrigin: "" };
        Object.assign(document.querySelector("frond-img"), early, { src: "${PHOTO}" });
        Object.assign(document.querySelector("img"), early, { src: "${SVG}" });
      </script>`),
  );
  await page.goto(`${site.origin}/early.html`);
  const element = page.locator("frond-img");
  await expect(element).toHaveJSProperty("complete", true);
  const [ours, theirs] = await both(page).evaluateAll((list) =>
    list.map((it) =>
      ["alt", "width", "height", "loading", "crossOrigin"].flatMap((name) => [
        Reflect.get(it, name),
        it.getAttribute(name),
      ]),
    ),
  );
  expect(ours).toEqual(theirs);
  await element.evaluate((it) => Reflect.set(it, "src", "/pictures/fern.frond"));
  await expect.poll(() => element.evaluate((it) => Reflect.get(it, "file")?.kind)).toBe("SCENE");
});

test("width and height set the box, and read it back", async ({ page }) => {
  await showBoth(page, "");
  const sizes = await both(page).evaluateAll((list) =>
    list.flatMap((it) =>
      [{}, { width: 300 }, { height: 50 }, { style: "width: 70px" }, { hidden: true }].map(
        (change) => {
          const { width, height } = Object.assign(/** @type {HTMLImageElement} */ (it), change);
          return `${width}x${height}`;
        },
      ),
    ),
  );
  expect(sizes.slice(0, 5)).toEqual(["600x400", "300x200", "300x50", "70x50", "300x50"]);
  expect(sizes.slice(5, 9)).toEqual(sizes.slice(0, 4));
});

for (const rule of ["", "width: 100%; height: auto"]) {
  test(`with its style sheet, a captioned grid does not jump (${rule || "no CSS"})`, async ({
    page,
    site,
  }) => {
    /** @param {string} tag */
    const grid = (tag) =>
      `<section>${`<figure>${tag}<figcaption>A cup</figcaption></figure>`.repeat(6)}</section>`;
    site.routes.set("/grid.html", (_, response) =>
      response.end(`<!doctype html>
        <link rel="stylesheet" href="/frond/frond-img.css">
        <style>html { overflow: hidden } section { display: grid; grid: auto / 1fr 1fr 1fr } frond-img, img { ${rule} }</style>
        ${grid(`<frond-img src="${PHOTO}" width="150" height="100"></frond-img>`)}
        ${grid(`<img src="${SVG}" width="150" height="100">`)}`),
    );
    await page.goto(`${site.origin}/grid.html`);
    const heights = () =>
      page.locator("section").evaluateAll((list) => list.map((it) => it.clientHeight));
    const waits = async () =>
      (await page.evaluate(() => getComputedStyle(document.body).animationName)) === "frond-wait";
    const [before, expected] = await heights();
    // A browser either knows the sizes from the start, or does not show the page yet.
    expect(before === expected).toBe(!(await waits()));
    await page.addScriptTag({ type: "module", url: "/frond/frond-img.js" });
    expect([...(await heights()), await waits()]).toEqual([expected, expected, false]);
    await expect(page.locator("frond-img").last()).toHaveJSProperty("complete", true);
    expect(await heights()).toEqual([expected, expected]);
  });
}

test("border-radius clips", async ({ page }) => {
  for (const element of await showBoth(page, `width="150" style="border-radius: 50%"`)) {
    expect(await colourAt(element, 5, 5)).toBe(WHITE);
    expect(await colourAt(element, 75, 5)).not.toBe(WHITE);
  }
});

test("the picture and its box stay until a new src has come", async ({ page, site }) => {
  const elements = await showBoth(page, `width="150"`);
  const colours = () => Promise.all(elements.map((it) => colourAt(it, 20, 20)));
  const before = await colours();
  const held = site.hold("/next", COFFEE);
  site.routes.set("/next.svg", () => {});
  await elements[0].evaluate((it) => it.setAttribute("src", "/next"));
  await elements[1].evaluate((it) => it.setAttribute("src", "/next.svg"));
  await held;
  expect(await colours()).toEqual(before);
  for (const element of elements) {
    expect(await element.boundingBox()).toMatchObject({ width: 150, height: 100 });
  }
  await elements[0].evaluate((it) => it.setAttribute("src", "/pictures/fern.frond"));
  await expect(elements[0]).toHaveAttribute("data-events", "load load");
  expect(await elements[0].boundingBox()).toMatchObject({ width: 150, height: 150 });
});

test("a new src that fails takes the old picture away", async ({ page }) => {
  for (const element of await showBoth(page, `width="150" height="100"`)) {
    await element.evaluate((it) => it.setAttribute("src", "/missing"));
    await expect(element).toHaveAttribute("data-events", /^load (UNREADABLE|error)$/);
    expect(await colourAt(element, 75, 50)).toBe(WHITE);
  }
});

test("a change of object-fit shows, whichever rule makes it", async ({ page }) => {
  const elements = await showBoth(page, `width="200" height="200"`);
  await page.addStyleTag({ content: "frond-img, img { object-fit: contain }" });
  for (const element of elements) {
    await expect.poll(() => colourAt(element, 100, 10)).toBe(WHITE);
  }
  await expect(elements[0].locator("canvas")).toHaveJSProperty("height", 133);
});

test("long alt text stays in the box", async ({ page }) => {
  const attributes = `src="/missing" width="100" height="40" alt="${"████ ".repeat(40)}" style="display: block; margin-bottom: 200px"`;
  await show(page, `<frond-img ${attributes}></frond-img><img ${attributes}>`);
  for (const element of await both(page).all()) {
    await expect(element).toHaveAttribute("data-events");
    expect(await element.boundingBox()).toMatchObject({ width: 100, height: 40 });
    for (const y of [45, 50, 55]) {
      expect(await colourAt(element, 10, y)).toBe(WHITE);
    }
  }
});

test("a lazy picture in a scrolling panel gets a head start", async ({ page }) => {
  /** @param {string} tag */
  const panel = (tag) =>
    `<div style="height: 200px; overflow: auto"><p style="height: 300px"></p>${tag}</div>`;
  const attributes = `loading="lazy" width="60" height="40"`;
  await show(
    page,
    panel(`<frond-img src="${PHOTO}" ${attributes}></frond-img>`) +
      panel(`<img src="${SVG}" ${attributes}>`),
  );
  for (const element of await both(page).all()) {
    await expect(element).toHaveAttribute("data-events", "load");
  }
});

test("a far lazy picture loads once it is made eager", async ({ page, site }) => {
  const attributes = `loading="lazy" width="60" height="40"`;
  await show(
    page,
    `<frond-img src="${PHOTO}?near"></frond-img><p style="height: 20000px"></p>
    <frond-img src="${PHOTO}" ${attributes}></frond-img><img src="${SVG}" ${attributes}>`,
  );
  const [near, ...far] = await both(page).all();
  await expect(near).toHaveAttribute("data-events", "load");
  expect([...site.ranges(PHOTO), ...site.ranges(SVG)]).toEqual([]);
  for (const element of far) {
    await element.evaluate((it) => Reflect.set(it, "loading", "eager"));
    await expect(element).toHaveAttribute("data-events", "load");
  }
});

for (const [crossOrigin, cookie] of [
  ["use-credentials", "id=7"],
  ["anonymous", undefined],
]) {
  test(`crossorigin="${crossOrigin}" sends another origin ${cookie ?? "no cookie"}`, async ({
    page,
    site,
  }) => {
    /** @type {Map<string | undefined, string | undefined>} */
    const cookies = new Map();
    const { server, origin } = await listen(({ url, headers }, response) => {
      cookies.set(url, headers.cookie);
      response.setHeader("Access-Control-Allow-Origin", site.origin);
      response.setHeader("Access-Control-Allow-Credentials", "true");
      return url === SVG
        ? sendSvg(response)
        : response.end(startResponse(COFFEE, headers.range, response));
    }, 0);
    // A cookie is for all ports of its host, while each port is an origin.
    await page.evaluate(() => Reflect.set(document, "cookie", "id=7"));
    await showBoth(page, `crossorigin="${crossOrigin}"`, origin);
    server.close().closeAllConnections();
    expect(Object.fromEntries(cookies)).toStrictEqual({ [PHOTO]: cookie, [SVG]: cookie });
  });
}

/** @param {Page} page */
function both(page) {
  return page.locator("frond-img, img");
}

/**
 * Returns a <frond-img> and an <img> with the same attributes, once they have loaded.
 *
 * @param {Page} page
 * @param {string} attributes
 */
async function showBoth(page, attributes, origin = "") {
  await show(
    page,
    `<frond-img ${attributes} src="${origin}${PHOTO}"></frond-img><img ${attributes} src="${origin}${SVG}">`,
  );
  await expect(page.locator("[data-events=load]")).toHaveCount(2);
  return both(page).all();
}

/** @param {ServerResponse} response */
function sendSvg(response) {
  response.setHeader("Content-Type", "image/svg+xml");
  response.end(
    `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400" viewBox="0 0 6 4" preserveAspectRatio="none"><path d="M0 0H6V4H0"/></svg>`,
  );
}
