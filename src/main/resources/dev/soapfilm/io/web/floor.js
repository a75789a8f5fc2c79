// The floor: a map of its shade and shadow, and a grid whose lines keep their width on the screen.
/** @import { Floor, Part } from "./shapes" */
import { Color, Mesh, PlaneGeometry, ShaderMaterial, Vector2 } from "three";
import { numbers, texture } from "./data.js";

/** The opacities are small, and are magnified so that bytes can hold them. */
const GAIN = 3;

const vertexShader = `
  varying vec2 place;
  varying vec4 clip;
  void main() {
    place = uv;
    clip = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    gl_Position = clip;
  }`;

const fragmentShader = `
  uniform sampler2D opacities;
  uniform vec3 colour;
  uniform vec2 phase;
  uniform float lines;
  uniform float width;
  varying vec2 place;
  varying vec4 clip;
  void main() {
    vec2 opacity = texture2D(opacities, place).rg / ${GAIN}.0;
    vec2 grid = phase + (place - 0.5) * lines;
    vec2 perPixel = fwidth(grid);
    vec2 cover = clamp((width + 1.0) / 2.0 - abs(grid - round(grid)) / (0.85 * perPixel), 0.0, 1.0);
    cover *= smoothstep(0.0, 1.0, 1.3 - 4.0 * perPixel);
    vec2 inside = smoothstep(0.0, 0.16, 1.0 - abs(clip.xy / clip.w));
    gl_FragColor = vec4(colour, inside.x * inside.y * (opacity.x + opacity.y * max(cover.x, cover.y)));
  }`;

/**
 * @param {Floor} shape
 * @returns {Part}
 */
export function floor({ centre, radius, spacing, phase, colour, side, opacities }) {
  const pairs = numbers(opacities);
  const channels = Array.from({ length: 2 * pairs.length }, (_, k) =>
    Math.round(255 * GAIN * pairs[2 * Math.floor(k / 4) + (k % 2)]),
  );
  const uniforms = {
    opacities: { value: texture(channels, side, side) },
    colour: { value: new Color(colour) },
    phase: { value: new Vector2(...phase) },
    lines: { value: (2 * radius) / spacing },
    width: { value: 1 },
  };
  const material = new ShaderMaterial({ uniforms, vertexShader, fragmentShader, transparent: true, depthWrite: false });
  material.addEventListener("dispose", () => uniforms.opacities.value.dispose());
  const object = new Mesh(new PlaneGeometry(2 * radius, 2 * radius), material);
  object.position.fromArray(centre);
  return {
    object,
    update({ unit }) {
      uniforms.width.value = 0.85 * unit * devicePixelRatio;
    },
  };
}
