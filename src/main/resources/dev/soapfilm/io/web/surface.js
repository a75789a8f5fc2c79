// A mesh, shaded as Coordinate.java and Response.java say: each vertex gets a place in a table of colours.
/** @import { Coordinate, Mesh as MeshShape, Part, Sight } from "./shapes" */
import {
  BackSide,
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  DoubleSide,
  FrontSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  OneFactor,
  OneMinusSrcAlphaFactor,
  Vector3,
} from "three";
import { colours, numbers } from "./data.js";

/**
 * @param {Coordinate} coordinate
 * @returns {(sight: Sight) => (vertex: number, side: number, normal: Vector3, toEye: Vector3) => number}
 */
function rule(coordinate) {
  const base = numbers(coordinate.base);
  const gains = coordinate.gains.map(numbers);
  const curves = coordinate.responses.map((response) => numbers(response.samples));
  return ({ camera }) => {
    const angles = coordinate.responses.map((response) => response.angle);
    const lamps = coordinate.responses.map(({ lamp }) => new Vector3(...lamp).applyQuaternion(camera.quaternion));
    return (vertex, side, normal, toEye) => {
      const facing = normal.dot(toEye);
      let sum = 0;
      for (let k = 0; k < curves.length; k++) {
        let cosine =
          angles[k] === "NORMAL_AND_EYE" ? facing : angles[k] === "NORMAL_AND_SKY" ? normal.z : normal.dot(lamps[k]);
        if (angles[k] === "MIRRORED_AND_LAMP") {
          cosine = 2 * facing * cosine - toEye.dot(lamps[k]);
        }
        sum += sample(curves[k], cosine);
      }
      return base[vertex % base.length] + gains[side][vertex % gains[side].length] * sum;
    };
  };
}

/**
 * @param {Float32Array} curve
 * @param {number} cosine
 */
function sample(curve, cosine) {
  const place = ((Math.max(-1, Math.min(1, cosine)) + 1) * (curve.length - 1)) / 2;
  const step = Math.min(curve.length - 2, Math.floor(place));
  return curve[step] + (place - step) * (curve[step + 1] - curve[step]);
}

/** @implements {Part} */
export class Surface {
  /** @param {MeshShape} shape */
  constructor(shape) {
    this.shape = shape;
    this.positions = new BufferAttribute(numbers(shape.positions), 3);
    this.normals = numbers(shape.normals);
    this.triangles = Uint32Array.from(numbers(shape.triangles));
    this.index = new BufferAttribute(this.triangles.slice(), 1);
    this.column = rule(shape.column);
    this.row = rule(shape.row);
    /** For each vertex, the cosine between its normal and the way to the eye. */
    this.facing = new Float32Array(this.positions.count);
    // One mesh must hold both sides of a translucent surface, to keep its layers in order.
    this.sides = (shape.translucent ? [DoubleSide] : [FrontSide, BackSide]).map((side, k) => {
      const geometry = new BufferGeometry().setIndex(this.index).setAttribute("position", this.positions);
      geometry.setAttribute("uv", new BufferAttribute(new Float32Array(2 * this.positions.count), 2));
      const material = new MeshBasicMaterial({ map: colours(shape.tables[k]), side });
      if (shape.translucent) {
        // The table's colours are premultiplied already.
        material.setValues({ blending: CustomBlending, blendSrc: OneFactor, blendDst: OneMinusSrcAlphaFactor });
        material.setValues({ transparent: true, depthWrite: false, forceSinglePass: true });
      }
      return new Mesh(geometry, material);
    });
    this.object = new Group().add(...this.sides);
  }

  /** @param {Sight} sight */
  update(sight) {
    const [column, row] = [this.column(sight), this.row(sight)];
    const [normal, toEye] = [new Vector3(), new Vector3()];
    const rows = this.shape.tables[0].rows;
    this.sides.forEach((mesh, side) => {
      const places = mesh.geometry.getAttribute("uv");
      for (let k = 0; k < places.count; k++) {
        toEye.fromBufferAttribute(this.positions, k).sub(sight.camera.position).normalize().negate();
        this.facing[k] = normal.fromArray(this.normals, 3 * k).dot(toEye);
        if (this.shape.translucent ? this.facing[k] < 0 : side === 1) {
          normal.negate();
        }
        places.setXY(k, column(k, side, normal, toEye), (0.5 + row(k, side, normal, toEye) * (rows - 1)) / rows);
      }
      places.needsUpdate = true;
    });
    if (this.shape.translucent) {
      this.sortFromFarToNear(sight.camera.getWorldDirection(new Vector3()));
    }
  }

  /** @param {Vector3} forwards */
  sortFromFarToNear(forwards) {
    const point = new Vector3();
    const depths = new Float32Array(this.triangles.length / 3);
    this.triangles.forEach((vertex, k) => {
      depths[Math.floor(k / 3)] += point.fromBufferAttribute(this.positions, vertex).dot(forwards);
    });
    const order = Uint32Array.from(depths.keys()).sort((one, other) => depths[other] - depths[one]);
    order.forEach((triangle, k) => {
      const first = 3 * triangle;
      this.index.setXYZ(3 * k, this.triangles[first], this.triangles[first + 1], this.triangles[first + 2]);
    });
    this.index.needsUpdate = true;
  }

  /** The ends of the segments along which the surface turned away from the eye at the last update. */
  outline() {
    /** @type {number[]} */
    const ends = [];
    const [from, to] = [new Vector3(), new Vector3()];
    this.triangles.forEach((one, k) => {
      const other = this.triangles[k % 3 === 2 ? k - 2 : k + 1];
      if (this.facing[one] > 0 !== this.facing[other] > 0) {
        const share = this.facing[one] / (this.facing[one] - this.facing[other]);
        from.fromBufferAttribute(this.positions, one).lerp(to.fromBufferAttribute(this.positions, other), share);
        ends.push(from.x, from.y, from.z);
      }
    });
    return new Float32Array(ends);
  }
}
