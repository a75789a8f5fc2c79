// Unpacks the figures that the page carries. The writer is Numbers.java.
/** @import { Data, List, Table } from "./shapes" */
import { DataTexture, LinearFilter } from "three";
import { find } from "./dom.js";

/** @param {string} selector */
async function unpack(selector) {
  const text = atob(find(selector).textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) {
    packed[k] = text.charCodeAt(k);
  }
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @type {Data} */
export const data = JSON.parse(new TextDecoder().decode(await unpack("#figures")));
const bytes = await unpack("#numbers");

/** @param {List} list */
export function numbers(list) {
  const { start, count, stride, step } = data.lists[list];
  const values = new Float32Array(count);
  const steps = new Array(stride).fill(0);
  for (let k = 0, at = start; k < count; k++) {
    let code = 0;
    for (let weight = 1, more = true; more; weight *= 128, at++) {
      code += (bytes[at] & 127) * weight;
      more = bytes[at] >= 128;
    }
    steps[k % stride] += code % 2 === 0 ? code / 2 : -(code + 1) / 2;
    values[k] = steps[k % stride] * step;
  }
  return values;
}

/**
 * @param {ArrayLike<number>} channels red, green, blue and alpha of each texel, from 0 to 255
 * @param {number} width
 * @param {number} height
 */
export function texture(channels, width, height) {
  const made = new DataTexture(Uint8Array.from(channels), width, height);
  made.magFilter = LinearFilter;
  made.minFilter = LinearFilter;
  made.needsUpdate = true;
  return made;
}

/** @type {Map<List, DataTexture>} */
const tables = new Map();

/**
 * A page has few tables of colours, so they are all kept.
 *
 * @param {Table} table
 */
export function colours(table) {
  const known = tables.get(table.colours) ?? texture(numbers(table.colours), table.columns, table.rows);
  tables.set(table.colours, known);
  return known;
}
