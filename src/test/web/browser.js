// Opens the pages that WebPageIT exported, in the Chromium on the PATH, and compares pictures.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

const folder = process.argv[2];

export const LAPTOP = { viewport: { width: 1000, height: 700 } };
export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };
export const PHONE_ON_ITS_SIDE = { ...PHONE, viewport: { width: 760, height: 360 } };

export const browser = await chromium.launch({
  executablePath: process.env.PATH.split(delimiter)
    .map((place) => join(place, "chromium"))
    .find(existsSync),
  args: ["--enable-unsafe-swiftshader"],
});

/** Visits a page, and fails if it reports an error or asks for anything but itself. */
export async function visit(name, device, use, prepare = () => {}) {
  const page = await browser.newPage(device);
  // Without a GPU, and on a busy machine, one frame can take many seconds.
  page.setDefaultTimeout(120_000);
  const address = pathToFileURL(join(folder, name)).href;
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === address || faults.push(request.url().slice(0, 80)));
  await page.addInitScript(prepare);
  await page.goto(address);
  await use(page);
  assert.deepEqual(faults, []);
  await page.close();
}

/** The picture as the reader sees it, once all that was asked for has been drawn. */
export async function picture(page) {
  await page.waitForSelector("body.live");
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return PNG.sync.read(await page.screenshot({ clip: await page.locator("#picture").boundingBox() }));
}

/** Makes the window so high that the picture has the size of one that `render` drew, and returns that one. */
export async function rendered(page, name) {
  const expected = PNG.sync.read(readFileSync(join(folder, name)));
  await page.waitForSelector("body.live");
  const { width, height } = page.viewportSize();
  const box = await page.locator("#picture").boundingBox();
  await page.setViewportSize({ width, height: height + expected.height - Math.round(box.height) });
  return expected;
}

/** Of the pixels that either picture draws on, the share whose colours plainly differ. Colour bars are left out. */
export function disagreement(one, other) {
  assert.ok(one.width === other.width && Math.abs(one.height - other.height) <= 1, "The sizes differ.");
  const distance = (first, k, second, j) =>
    [0, 1, 2].reduce((sum, channel) => sum + Math.abs(first.data[k + channel] - second.data[j + channel]), 0);
  let [drawn, differing] = [0, 0];
  const corner = 4 * (one.width * 4 + 4);
  for (let k = 0; k < Math.min(one.data.length, other.data.length); k += 4) {
    const onBar = one.width > one.height ? (k / 4) % one.width > one.width - 85 : k / 4 / one.width > one.height - 65;
    if (!onBar && (distance(one, k, one, corner) > 40 || distance(other, k, other, corner) > 40)) {
      drawn++;
      differing += distance(one, k, other, k) > 30 ? 1 : 0;
    }
  }
  assert.ok(drawn > 5000, "Hardly anything is drawn.");
  return differing / drawn;
}
