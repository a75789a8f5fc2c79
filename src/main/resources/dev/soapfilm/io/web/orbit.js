// The camera, which starts where the scene's is, and is turned, moved and zoomed by touch, mouse and keyboard.
/** @import { Camera } from "./shapes" */
import { MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

const KEY_TURN = MathUtils.degToRad(10);
const KEY_ZOOM = 1.2;
const MOST_ZOOM = 40;

/** Nothing in a figure, its floor included, lies more than this many of the first camera's radii from the target. */
const DEPTH = 12;

export class Orbit {
  /**
   * @param {HTMLElement} surface takes the reader's gestures and keys
   * @param {Camera} home
   * @param {() => void} onChange
   */
  constructor(surface, home, onChange) {
    this.home = home;
    /** Whether the reader has taken over, so that a change of view must leave the camera alone. */
    this.moved = false;
    this.camera = new PerspectiveCamera();
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, surface);
    this.controls.addEventListener("start", () => {
      this.moved = true;
    });
    this.controls.addEventListener("change", onChange);
    surface.addEventListener("dblclick", () => this.reset());
    document.addEventListener("keydown", (event) => this.press(event));
  }

  /** @param {Camera} home */
  reset(home = this.home) {
    this.home = home;
    this.moved = false;
    const distance = home.distance * home.radius;
    this.controls.minDistance = distance / MOST_ZOOM;
    this.controls.maxDistance = 4 * distance;
    this.controls.target.fromArray(home.target);
    this.camera.position.fromArray(home.back).multiplyScalar(distance).add(this.controls.target);
    this.controls.update();
  }

  /** The distance from the target to the nearer edge of the picture. */
  radius() {
    return this.controls.getDistance() / this.home.distance;
  }

  /**
   * Sets the camera for a panel in which the target lies some pixels right of the middle and below it.
   *
   * @param {number} width
   * @param {number} height
   * @param {number} rightwards
   * @param {number} downwards
   * @param {number} pixelsPerRadius
   */
  lens(width, height, rightwards, downwards, pixelsPerRadius) {
    const [distance, depth] = [this.controls.getDistance(), DEPTH * Math.max(1, this.home.radius)];
    this.camera.fov = 2 * MathUtils.radToDeg(Math.atan(height / 2 / pixelsPerRadius / this.home.distance));
    this.camera.near = Math.max(0.1 * this.radius(), distance - depth);
    this.camera.far = distance + depth;
    this.camera.setViewOffset(width, height, -rightwards, -downwards, width, height);
    this.camera.updateMatrixWorld();
    return this.camera;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const ownsArrows = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
    if (event.ctrlKey || event.metaKey || event.altKey || ownsArrows) {
      return;
    }
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowLeft: () => this.move(KEY_TURN, 0, 1),
      ArrowRight: () => this.move(-KEY_TURN, 0, 1),
      ArrowUp: () => this.move(0, KEY_TURN, 1),
      ArrowDown: () => this.move(0, -KEY_TURN, 1),
      "+": () => this.move(0, 0, 1 / KEY_ZOOM),
      "=": () => this.move(0, 0, 1 / KEY_ZOOM),
      "-": () => this.move(0, 0, KEY_ZOOM),
      0: () => this.reset(),
      Home: () => this.reset(),
    };
    if (Object.hasOwn(actions, event.key)) {
      event.preventDefault();
      actions[event.key]();
    }
  }

  /**
   * @param {number} around the turn about the vertical
   * @param {number} downwards
   * @param {number} factor on the distance
   */
  move(around, downwards, factor) {
    const polar = this.controls.getPolarAngle();
    const tilt = MathUtils.clamp(polar + downwards, 0.01, Math.PI - 0.01) - polar;
    const right = new Vector3(1, 0, 0).applyQuaternion(this.camera.quaternion);
    const offset = this.camera.position.sub(this.controls.target);
    offset.applyAxisAngle(right, tilt).applyAxisAngle(this.camera.up, around).multiplyScalar(factor);
    offset.add(this.controls.target);
    this.moved = true;
    this.controls.update();
  }
}
