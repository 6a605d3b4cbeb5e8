// <frond-img>: what reaches the screen, the layout and a screen reader.

import { once } from "node:events";
import { errorOnScreen, show } from "./screen.js";
import { COFFEE, COFFEE_NEEDS, expect, PHOTO, test } from "./site.js";

for (const ratio of [1, 2, 4]) {
  test.describe(`at ${ratio} device pixels for a CSS pixel`, () => {
    test.use({ deviceScaleFactor: ratio });

    test("the screen has the decoder's very pixels, from the bytes for them", async ({
      page,
      site,
    }) => {
      const element = await show(page, `<frond-img src="${PHOTO}" width="150"></frond-img>`);
      await expect(element).toHaveAttribute("data-events", "load");
      expect(await errorOnScreen(element)).toBe(0);
      const needed = COFFEE_NEEDS[/** @type {150 | 300 | 600} */ (150 * ratio)];
      expect(site.ranges(PHOTO)).toEqual(["bytes=0-1023", `bytes=1024-${needed - 1}`]);
    });
  });
}

test("the picture sharpens as bytes arrive", async ({ page, site }, info) => {
  const held = site.hold("/a", COFFEE);
  const element = await show(page, `<frond-img src="/a"></frond-img>`);
  const response = await held;
  await expect(element.locator("canvas")).toHaveAttribute("width", "600");
  let sent = 1024;
  let error = await errorOnScreen(element);
  for (const end of [COFFEE_NEEDS[150], COFFEE_NEEDS[300], COFFEE.length]) {
    await element.screenshot({ path: info.outputPath(`after-${sent}-bytes.png`) });
    await expect(element).not.toHaveAttribute("data-events");
    response[end < COFFEE.length ? "write" : "end"](COFFEE.subarray(sent, end));
    sent = end;
    await expect.poll(() => errorOnScreen(element)).toBeLessThan(0.8 * error);
    error = await errorOnScreen(element);
  }
  await expect(element).toHaveAttribute("data-events", "load");
  expect(await errorOnScreen(element)).toBe(0);
});

test("a box that grows is drawn anew, and loads only once", async ({ page }) => {
  const element = await show(page, `<frond-img src="${PHOTO}" style="width: 150px"></frond-img>`);
  await expect(element).toHaveAttribute("data-events", "load");
  await element.evaluate((it) => it.style.setProperty("width", "750px"));
  await expect.poll(() => errorOnScreen(element)).toBe(0);
  await expect(element).toHaveAttribute("data-events", "load");
});

test("width and height keep its place before any byte comes", async ({ page, site }) => {
  site.routes.set("/a", () => {});
  const style = "width: 100px; height: auto";
  const element = await show(
    page,
    `<frond-img src="/a" width="40" height="30" style="${style}"></frond-img>`,
  );
  expect(await element.boundingBox()).toMatchObject({ width: 100, height: 75 });
});

for (const [fit, width, height] of [
  ["fill", 200, 200],
  ["contain", 200, 133],
  ["cover", 300, 200],
]) {
  test(`object-fit: ${fit} decodes ${width}x${height} for 200x200`, async ({ page }) => {
    const attributes = `width="200" height="200" style="object-fit: ${fit}"`;
    const element = await show(page, `<frond-img src="${PHOTO}" ${attributes}></frond-img>`);
    const canvas = element.locator("canvas");
    await expect(canvas).toHaveJSProperty("width", width);
    await expect(canvas).toHaveJSProperty("height", height);
    await expect(canvas).toHaveCSS("object-fit", String(fit));
  });
}

test("a screen reader gets the alt text, and nothing for an empty one @chromium", async ({
  page,
}) => {
  const tags = ["A cup", ""].map((alt) => `<frond-img src="${PHOTO}" alt="${alt}"></frond-img>`);
  await expect((await show(page, tags.join(""))).last()).toHaveAttribute("data-events", "load");
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const images = nodes.filter((node) => node.role?.value === "image");
  expect(images.map((node) => node.name?.value)).toEqual(["A cup"]);
});

test("a failure shows the alt text, until the same src works", async ({ page, site }) => {
  const element = await show(page, `<frond-img src="/a" alt="A <b>cup"></frond-img>`);
  await expect(element).toHaveAttribute("data-events", "UNREADABLE");
  await expect(element.getByText("A <b>cup")).toBeVisible();
  site.put("/a", COFFEE);
  await element.evaluate((it) => it.setAttribute("src", "/a"));
  await expect(element).toHaveAttribute("data-events", "UNREADABLE load");
  expect(await errorOnScreen(element)).toBe(0);
});

test("a cut-off file shows what it has, and fails", async ({ page, site }) => {
  site.put("/a", COFFEE.subarray(0, COFFEE_NEEDS[300]));
  const element = await show(page, `<frond-img src="/a" alt="A cup"></frond-img>`);
  await expect(element).toHaveAttribute("data-events", "TRUNCATED");
  expect(await errorOnScreen(element)).toBeLessThan(4);
});

test("a new src ends the old one's download", async ({ page, site }) => {
  const held = site.hold("/a", COFFEE);
  const element = await show(page, `<frond-img src="/a"></frond-img>`);
  const closed = once(await held, "close");
  await element.evaluate((it) => it.setAttribute("src", "/pictures/coffee.frond"));
  await closed;
  await expect(element).toHaveAttribute("data-events", "load");
  expect(await errorOnScreen(element)).toBe(0);
});

test("leaving the page ends a download, but moving does not", async ({ page, site }) => {
  const held = site.hold("/a", COFFEE);
  const element = await show(page, `<frond-img src="/a"></frond-img><p></p>`);
  const closed = once(await held, "close");
  await element.evaluate((it) => document.body.append(it));
  await expect(element.locator("canvas")).toHaveAttribute("width", "600");
  await element.evaluate((it) => it.remove());
  await closed;
  expect(site.ranges("/a")).toHaveLength(2);
});

test("a hidden picture fetches its header, and a far lazy one nothing", async ({ page, site }) => {
  const elements = await show(
    page,
    `<frond-img src="${PHOTO}?hidden" hidden></frond-img>
     <frond-img src="${PHOTO}" style="margin-bottom: 5000px; display: block"></frond-img>
     <frond-img src="${PHOTO}?lazy" loading="lazy"></frond-img>`,
  );
  const [hidden, plain, lazy] = await elements.all();
  await expect(plain).toHaveAttribute("data-events", "load");
  expect(site.ranges(`${PHOTO}?hidden`)).toEqual(["bytes=0-1023"]);
  expect(site.ranges(`${PHOTO}?lazy`)).toEqual([]);
  await hidden.evaluate((it) => it.removeAttribute("hidden"));
  await lazy.evaluate((it) => it.scrollIntoView());
  await expect(hidden).toHaveAttribute("data-events", "load");
  await expect(lazy).toHaveAttribute("data-events", "load");
});

test("after a failed sharpening, setting src again retries and keeps the picture", async ({
  page,
  site,
}) => {
  site.put("/a", COFFEE);
  const element = await show(page, `<frond-img src="/a" width="150"></frond-img>`);
  await expect(element).toHaveAttribute("data-events", "load");
  site.routes.set("/a", (_, response) => response.writeHead(503).end());
  await element.evaluate((it) => it.setAttribute("width", "600"));
  await expect(element).toHaveAttribute("data-events", "load UNREADABLE");
  expect(await errorOnScreen(element)).toBeLessThan(10);
  site.put("/a", COFFEE);
  await element.evaluate((it) => it.setAttribute("src", "/a"));
  await expect(element).toHaveAttribute("data-events", "load UNREADABLE load");
  expect(await errorOnScreen(element)).toBe(0);
});

test("after a resize, the picture in sight is drawn before those above it", async ({ page }) => {
  const count = 16;
  const tag = `<p style="height: 700px"><frond-img src="${PHOTO}" width="150"></frond-img></p>`;
  const elements = await show(page, tag.repeat(count));
  await expect(page.locator("[data-events=load]")).toHaveCount(count);
  const order = await elements.evaluateAll((list) => {
    list.at(-1)?.scrollIntoView();
    /** @type {number[]} */
    const drawn = [];
    return Promise.all(
      list.map(
        (element, index) =>
          new Promise((resolve) => {
            const observer = new MutationObserver(() => {
              observer.disconnect();
              resolve(drawn.push(index));
            });
            observer.observe(element.shadowRoot ?? element, {
              subtree: true,
              attributeFilter: ["width"],
            });
            element.setAttribute("width", "140");
          }),
      ),
    );
  });
  expect(order.at(-1)).toBeLessThan(count / 2);
});

test("printing starts to load a far lazy picture", async ({ page }) => {
  const element = await show(
    page,
    `<p style="height: 20000px"></p><frond-img src="${PHOTO}" loading="lazy"></frond-img>`,
  );
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(element).toHaveAttribute("data-events", "load");
});
