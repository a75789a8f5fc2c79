// One 3D view of a figure, with its title, colour bar and letters.
/** @import { Figure, Panel as PanelShape, Part } from "./shapes" */
/** @import { Orbit } from "./orbit.js" */
/** @import { WebGLRenderer } from "three" */
import { InstancedMesh, Mesh, Scene } from "three";
import { numbers } from "./data.js";
import { element, svgElement } from "./dom.js";
import { floor } from "./floor.js";
import { colourBar, Labels } from "./labels.js";
import { solids, stroke } from "./lines.js";
import { Surface } from "./surface.js";

/** The room that panel.css gives each of these, in points. */
const BAR_WIDTH = 80;
const BAR_HEIGHT = 58;
const TITLE_HEIGHT = 24;
const NUMBER_SPACING = { tall: 56, wide: 22 };

export class Panel {
  /**
   * @param {Figure} figure
   * @param {PanelShape} shape
   */
  constructor(figure, shape) {
    this.figure = figure;
    this.shape = shape;
    this.surfaces = shape.meshes.map((mesh) => new Surface(mesh));
    const strokes = shape.strokes.map(({ ink, ends }) => {
      const points = numbers(ends);
      return stroke(ink, () => points);
    });
    /** @type {Part[]} In the order of drawing. */
    this.parts = [
      ...(shape.floor ? [floor(shape.floor)] : []),
      ...shape.rods.map(solids),
      ...this.surfaces,
      ...strokes,
      ...(shape.outline ? [stroke(shape.outline, () => this.surfaces[0].outline())] : []),
    ];
    this.scene = new Scene().add(...this.parts.map((part) => part.object));
    const wires = shape.rods.find(({ kind }) => kind === "rod");
    this.wires = wires ? numbers(wires.ends) : new Float32Array();
    this.letters = svgElement("svg", {});
    this.bar = element("div", {});
    this.element = element("div", { class: "panel" }, this.letters, element("h2", {}, shape.title), this.bar);
  }

  /**
   * @param {WebGLRenderer} renderer
   * @param {Orbit} orbit
   * @param {number} unit pixels for each point
   */
  draw(renderer, orbit, unit) {
    const { offsetLeft, offsetTop, offsetWidth: width, offsetHeight: height } = this.element;
    const tall = height > width;
    this.element.classList.toggle("tall", tall);
    // Room for a bar is kept in every view, so that the film has one size in all. A film that is alone stays central.
    const [right, below] = tall ? [0, BAR_HEIGHT * unit] : [BAR_WIDTH * unit, 0];
    const [left, top] = this.figure.panels.length === 1 ? [right, below] : [0, TITLE_HEIGHT * unit];
    const pixelsPerRadius = Math.max(1, Math.min(width - left - right, height - top - below) / 2);
    const camera = orbit.lens(width, height, (left - right) / 2, (top - below) / 2, pixelsPerRadius);
    const sight = { camera, point: (unit * orbit.radius()) / pixelsPerRadius, unit, width, height };
    for (const part of this.parts) {
      part.update(sight);
    }
    const bottom = renderer.domElement.offsetHeight - offsetTop - height;
    renderer.setViewport(offsetLeft, bottom, width, height);
    renderer.render(this.scene, camera);

    const opaque = this.surfaces.filter((surface) => !surface.shape.translucent);
    const labels = new Labels(
      sight,
      opaque.map((surface) => surface.object),
    );
    if (this.figure.axes && this.shape === this.figure.panels[0]) {
      labels.axes(this.figure.theme.axes, this.shape.bar ? below : 0, this.figure.panels.length > 2);
    }
    labels.letters(this.figure, this.wires);
    labels.angles(this.shape, this.figure.theme.remark);
    this.letters.replaceChildren(...labels.drawn);
    if (this.shape.bar) {
      const room = (0.6 / unit) * (tall ? width / NUMBER_SPACING.tall : height / NUMBER_SPACING.wide);
      this.bar.replaceChildren(colourBar(this.shape.bar, Math.floor(room) + 1));
    }
  }

  dispose() {
    this.scene.traverse((object) => {
      if (object instanceof Mesh) {
        object.geometry.dispose();
        object.material.dispose();
      }
      if (object instanceof InstancedMesh) {
        object.dispose();
      }
    });
  }
}
