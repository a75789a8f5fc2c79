// What is written over a panel: its colour bar, the corners' letters, the measured angles and the axes.
/** @import { Bar, Figure, Panel, Point, Sight } from "./shapes" */
/** @import { Object3D } from "three" */
import { Line3, Raycaster, Vector2, Vector3 } from "three";
import { element, svgElement } from "./dom.js";

/** These are in points. */
const LETTER_DISTANCE = 21;
const CLEARANCE = 17;
const HIDING_DEPTH = 15;
const AXIS_LENGTH = 22;
const NUMBER_WIDTH = 56;

/**
 * @param {Bar} bar
 * @param {number} room how many numbers fit along it
 */
export function colourBar({ title, colours, ticks, pointedBelow, pointedAbove }, room) {
  const every = Math.ceil((ticks.length - 1) / Math.max(2, room - 1));
  const zero = Math.max(
    0,
    ticks.findIndex(({ text }) => text === "0"),
  );
  const tips = [pointedBelow, pointedAbove].flatMap((pointed, end) =>
    pointed ? [element("i", { style: `--end: ${end}; --colour: ${colours[end * (colours.length - 1)]}` })] : [],
  );
  const numbers = ticks
    .filter((_, k) => (k - zero) % every === 0)
    .map(({ share, text }) => element("span", { style: `--share: ${100 * share}%` }, text));
  return element("div", { class: "bar", style: `--colours: ${colours}` }, element("b", {}, title), ...tips, ...numbers);
}

/** The lettering of one panel in one frame. */
export class Labels {
  /**
   * @param {Sight} sight
   * @param {Object3D[]} opaque the surfaces that can hide a point
   */
  constructor(sight, opaque) {
    this.sight = sight;
    this.opaque = opaque;
    /** @type {Vector2[]} */
    this.taken = [];
    /** @type {SVGElement[]} */
    this.drawn = [];
  }

  /** @param {Point} point */
  pixel(point) {
    const { x, y } = new Vector3(...point).project(this.sight.camera);
    return new Vector2(((1 + x) / 2) * this.sight.width, ((1 - y) / 2) * this.sight.height);
  }

  /**
   * The label of a hidden point would seem to name what hides it.
   *
   * @param {Point} point
   */
  isSeen(point) {
    const { camera } = this.sight;
    const way = new Vector3(...point).sub(camera.position);
    const reach = way.length() - HIDING_DEPTH * this.sight.point;
    const ray = new Raycaster(camera.position, way.normalize(), 0, reach);
    return way.dot(camera.getWorldDirection(new Vector3())) > 0 && ray.intersectObjects(this.opaque).length === 0;
  }

  /**
   * @param {string} text
   * @param {Vector2} at
   * @param {string} colour
   */
  write(text, at, colour) {
    this.taken.push(at);
    this.drawn.push(svgElement("text", { x: at.x, y: at.y, fill: colour }, text));
  }

  /**
   * @param {Vector2} at
   * @param {number} points
   */
  isFree(at, points) {
    return this.taken.every((other) => other.distanceTo(at) > points * this.sight.unit);
  }

  /**
   * @param {Figure} figure
   * @param {Float32Array} ends of the pieces of wire, which a letter keeps off if it can
   */
  letters({ corners, centre, theme }, ends) {
    const flat = (/** @type {number} */ k) => new Vector3(...this.pixel([ends[k], ends[k + 1], ends[k + 2]]));
    const wires = Array.from(
      { length: corners.length > 0 ? ends.length / 6 : 0 },
      (_, k) => new Line3(flat(6 * k), flat(6 * k + 3)),
    );
    const isOnWire = (/** @type {Vector3} */ at) =>
      wires.some(
        (wire) => wire.closestPointToPoint(at, true, new Vector3()).distanceTo(at) < 0.6 * CLEARANCE * this.sight.unit,
      );
    const seen = corners.filter(({ at }) => this.isSeen(at));
    this.taken.push(...seen.map(({ at }) => this.pixel(at)));
    for (const { name, at } of seen) {
      const corner = this.pixel(at);
      const outwards = corner
        .clone()
        .sub(this.pixel(centre))
        .setLength(LETTER_DISTANCE * this.sight.unit);
      const places = [0, 0.7, -0.7, 1.4, -1.4, 2.2, -2.2].map((turn) =>
        corner.clone().add(outwards).rotateAround(corner, turn),
      );
      const free = places.filter((candidate) => this.isFree(candidate, CLEARANCE));
      const place = free.find((candidate) => !isOnWire(new Vector3(...candidate))) ?? free[0];
      if (place) {
        this.write(name, place, theme.text);
      }
    }
  }

  /**
   * Draws the two angles of each kind that face the reader most, and lie apart.
   *
   * @param {Panel} panel
   * @param {string} colour
   */
  angles({ angles }, colour) {
    const seen = angles.map((angle) => {
      const apex = this.pixel(angle.apex);
      const [one, other] = [this.pixel(angle.first).sub(apex), this.pixel(angle.second).sub(apex)];
      const between = one.clone().add(other);
      const at = between.setLength(0.7 * between.length() + 0.4 * NUMBER_WIDTH * this.sight.unit).add(apex);
      return { angle, apex, at, facing: Math.abs(one.cross(other)), arm: Math.max(one.length(), other.length()) };
    });
    seen.sort((one, other) => +other.angle.betweenLines - +one.angle.betweenLines || other.facing - one.facing);
    const path = (/** @type {Point[]} */ points) => `M${points.map((point) => this.pixel(point).toArray()).join("L")}`;
    /** @type {typeof seen} */
    const drawn = [];
    for (const mark of seen) {
      const { text, betweenLines, apex, first, second, arc } = mark.angle;
      const wanted = drawn.filter((other) => other.angle.betweenLines === betweenLines).length < 2;
      const apart = drawn.every((other) => other.apex.distanceTo(mark.apex) > 2.2 * mark.arm);
      if (wanted && apart && this.isFree(mark.at, 0.6 * NUMBER_WIDTH) && this.isSeen(apex)) {
        drawn.push(mark);
        this.drawn.push(
          svgElement("path", { d: path([apex, ...arc]), fill: colour, "fill-opacity": 0.3, stroke: colour }),
          svgElement("path", { d: path([first, apex, second]), fill: "none", stroke: colour, "stroke-width": 2 }),
        );
        this.write(text, mark.at, colour);
      }
    }
  }

  /**
   * @param {string[]} colours
   * @param {number} above pixels to keep free below
   * @param {boolean} atRight
   */
  axes(colours, above, atRight) {
    const length = AXIS_LENGTH * this.sight.unit;
    const origin = new Vector2(
      atRight ? this.sight.width - 1.9 * length : 1.9 * length,
      this.sight.height - above - 1.9 * length,
    );
    colours.forEach((colour, axis) => {
      const seen = new Vector3().setComponent(axis, 1).transformDirection(this.sight.camera.matrixWorldInverse);
      const arm = new Vector2(seen.x, -seen.y).multiplyScalar(length);
      const tip = origin.clone().add(arm);
      this.drawn.push(
        svgElement("path", { d: `M${origin.toArray()}L${tip.toArray()}`, stroke: colour, "stroke-width": 1.7 }),
      );
      this.write("xyz"[axis], tip.add(arm.setLength(0.4 * length)), colour);
    });
  }
}
