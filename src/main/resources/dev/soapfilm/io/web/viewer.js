// Draws a figure's panels side by side on one canvas.
/** @import { Camera, Figure } from "./shapes" */
import { ColorManagement, LinearSRGBColorSpace, WebGLRenderer } from "three";
import { find } from "./dom.js";
import { Orbit } from "./orbit.js";
import { Panel } from "./panel.js";

// A figure's colours are ready for the screen, and must reach it unchanged.
ColorManagement.enabled = false;

export class Viewer {
  /**
   * @param {WebGL2RenderingContext} context
   * @param {Camera} camera
   */
  constructor(context, camera) {
    this.picture = find("#picture");
    this.grid = find("#panels");
    this.renderer = new WebGLRenderer({ canvas: context.canvas, context });
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.autoClear = false;
    this.renderer.sortObjects = false;
    /** @type {Panel[]} */
    this.panels = [];
    /** @type {Panel[]} Kept until the next frame is drawn, so that their shaders need not be compiled again. */
    this.replaced = [];
    this.pending = false;
    this.orbit = new Orbit(this.picture, camera, () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(this.picture);
    context.canvas.addEventListener("webglcontextrestored", () => this.redraw());
  }

  /** @param {Figure} figure */
  show(figure) {
    this.replaced.push(...this.panels);
    this.panels = figure.panels.map((shape) => new Panel(figure, shape));
    this.grid.replaceChildren(...this.panels.map((panel) => panel.element));
    this.picture.setAttribute("aria-label", figure.description);
    this.renderer.setClearColor(figure.theme.background);
    this.redraw();
  }

  redraw() {
    if (!this.pending) {
      this.pending = true;
      requestAnimationFrame(() => {
        this.pending = false;
        this.draw();
      });
    }
  }

  draw() {
    const { offsetWidth: width, offsetHeight: height } = this.picture;
    const count = this.panels.length;
    const columns = count === 1 || (count === 2 && height > width) ? 1 : 2;
    // Lines and text keep their share of the picture, but stay legible on a phone.
    const unit = Math.min(1.4, Math.max(0.85, Math.min(width / 700, height / 560)));
    this.grid.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
    this.grid.style.setProperty("--unit", String(unit));
    const canvas = this.renderer.domElement;
    if (
      canvas.width !== Math.floor(width * devicePixelRatio) ||
      canvas.height !== Math.floor(height * devicePixelRatio)
    ) {
      this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    }
    this.renderer.clear();
    for (const panel of this.panels) {
      panel.draw(this.renderer, this.orbit, unit);
    }
    for (const panel of this.replaced.splice(0)) {
      panel.dispose();
    }
  }
}
