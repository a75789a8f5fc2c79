// WebPageIT runs this, and gives it the folder of the pages and pictures that it exported.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { browser, disagreement, LAPTOP, PHONE, PHONE_ON_ITS_SIDE, picture, rendered, visit } from "./browser.js";

/** Wires and lines are shaded and smoothed in each renderer's own way. */
const ALIKE = 0.15;
const UNLIKE = 0.3;
const MARKUP = "</script><img src=x onerror=alert(1)> & {{style}} \u03c0";

after(() => browser.close());

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function assertAgrees(page, name) {
  const expected = await rendered(page, name);
  const share = disagreement(await picture(page), expected);
  console.log(`${name} differs in ${(100 * share).toFixed(1)}% of its pixels`);
  assert.ok(share < ALIKE, `${name} differs in the share ${share}.`);
}

for (const [size, device] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`on a ${size}, each look and a heat map agree with render`, async () => {
    await visit("ring.html", device, async (page) => {
      for (const look of ["matte", "glass", "soap"]) {
        await press(page, look);
        await assertAgrees(page, `${size}-${look}.png`);
      }
      await press(page, "matte");
      await page.getByLabel("View").selectOption({ label: "Difference" });

      await assertAgrees(page, `${size}-difference.png`);
    });
  });
}

test("the mouse and the keyboard turn, zoom and reset", async () => {
  await visit("morph.html", LAPTOP, async (page) => {
    const first = await picture(page);
    const drag = async () => {
      await page.mouse.move(500, 300);
      await page.mouse.down();
      await page.mouse.move(620, 300);
      await page.mouse.up();
    };
    const keys = (key) => () => page.keyboard.press(key).then(() => page.keyboard.press(key));
    for (const gesture of [drag, () => page.mouse.wheel(0, -900), keys("ArrowLeft"), keys("+")]) {
      await gesture();
      assert.ok(disagreement(await picture(page), first) > UNLIKE);
      await page.keyboard.press("0");
    }
    await page.locator("#picture").blur();
    assert.ok(disagreement(await picture(page), first) < 0.01);
  });
});

test("fingers turn and pinch, and all fits a phone held either way", async () => {
  await visit("morph.html", PHONE, async (page) => {
    const first = await picture(page);
    const screen = await page.context().newCDPSession(page);
    const turn = [[150], [260]];
    const pinch = [
      [170, 220],
      [130, 260],
    ];
    for (const [from, to] of [turn, pinch]) {
      for (const [type, fingers] of Object.entries({ touchStart: from, touchMove: to, touchEnd: [] })) {
        await screen.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: fingers.map((x, id) => ({ x, y: 300, id })),
        });
      }
      assert.ok(disagreement(await picture(page), first) > UNLIKE);
      await press(page, "Reset");
    }
    assert.ok(disagreement(await picture(page), first) < 0.01);
    for (const { viewport } of [PHONE, PHONE_ON_ITS_SIDE]) {
      await page.setViewportSize(viewport);
      for (const part of await page.locator("#picture, button, select, input").all()) {
        const { x, y, width, height } = await part.boundingBox();
        assert.ok(x >= 0 && y >= 0 && x + width < viewport.width + 1 && y + height < viewport.height + 1);
      }
      const { width, height } = await page.locator("#picture").boundingBox();
      assert.ok(width * height > 0.4 * viewport.width * viewport.height);
    }
  });
});

test("the slider goes from the saddle's area to the film's, and a heat map keeps its bar", async () => {
  await visit("morph.html", LAPTOP, async (page) => {
    await page.getByLabel("View").selectOption({ label: "Difference" });
    const start = await picture(page);
    const bar = await page.locator(".bar").textContent();
    assert.match(await page.locator("#area").textContent(), /^Area 1\.28079/);
    await page.getByRole("slider").press("End");
    assert.ok(disagreement(await picture(page), start) > UNLIKE);
    assert.match(await page.locator("#area").textContent(), /^Area 1\.27926/);
    assert.equal(await page.locator(".bar").textContent(), bar);
    assert.match(bar, /\u22120\.015.*0\.015/);
    assert.match(await page.locator("#picture").getAttribute("aria-label"), /1\.27926.*Film minus saddle/);
    assert.deepEqual((await page.locator(".panel text").allTextContents()).sort(), [..."ABCDxyz"]);
  });
});

test("two rings switch between their films, and a sweep parts them until the tube snaps", async () => {
  const area = (page) => page.locator("#area").textContent();
  await visit("rings.html", PHONE, async (page) => {
    await page.getByLabel("View").selectOption({ label: "Difference" });
    const tube = await picture(page);
    // The catenoid's area is known in closed form, and that of two discs is 2 pi.
    assert.match(await area(page), /^Area 4\.304/);
    await page.getByRole("button", { name: /^6\.283/ }).click();
    assert.match(await area(page), /^Area 6\.283/);
    assert.ok(disagreement(await picture(page), tube) > UNLIKE);
    assert.equal(await page.locator("option:checked").textContent(), "Film");
  });
  await visit("sweep.html", PHONE, async (page) => {
    await page.getByRole("slider").waitFor();
    assert.match(await area(page), /^Area 4\.304/);
    await page.getByRole("slider").press("End");
    assert.equal(await page.getByRole("slider").getAttribute("aria-valuetext"), "h = 1.5");
    assert.match(await area(page), /^Area 6\.28/);
  });
});

test("a lesson turns its pages, and its words stay words", async () => {
  await visit("lesson.html", PHONE, async (page) => {
    const first = await picture(page);
    const text = () => page.locator("article").innerText();
    assert.equal(await page.title(), MARKUP);
    assert.equal(await page.locator("h1").textContent(), MARKUP);
    assert.match(await text(), /^The saddle has 1\.28079\.$/);
    await press(page, "Next");
    assert.equal((await text()).trim(), MARKUP.replace("{{style}} ", ""));
    assert.ok(await page.getByAltText("A plot: Residual").isVisible());
    assert.ok(disagreement(await picture(page), first) > UNLIKE);
    await page.keyboard.press("PageDown");
    assert.equal(await page.locator("output").textContent(), "2 of 2");
    await press(page, "Back");
    assert.ok(disagreement(await picture(page), first) < 0.01);
  });
});

test("without scripts or without WebGL, each step is a still picture", async () => {
  const assertStill = async (page) => {
    assert.equal(
      await page
        .getByAltText(/^A soap film/)
        .filter({ visible: true })
        .count(),
      2,
    );
    assert.ok(await page.getByText(/The saddle has/).isVisible());
    assert.equal(await page.locator("#picture").isVisible(), false);
  };
  await visit("lesson.html", { ...PHONE, javaScriptEnabled: false }, assertStill);
  const refuseWebGl = () => {
    HTMLCanvasElement.prototype.getContext = () => {
      document.documentElement.classList.add("refused");
      return null;
    };
  };
  await visit(
    "lesson.html",
    LAPTOP,
    (page) => page.waitForSelector(".refused").then(() => assertStill(page)),
    refuseWebGl,
  );
});
