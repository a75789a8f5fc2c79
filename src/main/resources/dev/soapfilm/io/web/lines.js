// Flat lines and shaded rods, whose widths are in points of the screen.
/** @import { Ink, Part, Rods } from "./shapes" */
import {
  ConeGeometry,
  CylinderGeometry,
  InstancedMesh,
  Matrix4,
  MeshMatcapMaterial,
  Quaternion,
  SphereGeometry,
  Vector3,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { colours, numbers } from "./data.js";

/**
 * @param {Ink} ink
 * @param {() => Float32Array} ends is asked before each frame, and gives the same array while they stay
 * @returns {Part}
 */
export function stroke(ink, ends) {
  // A dashed line with no gaps has square ends, so the pieces of a translucent curve do not overlap.
  const material = new LineMaterial({ color: ink.colour, dashed: true, gapSize: 0 });
  material.setValues({ opacity: ink.opacity, transparent: true, depthWrite: false });
  const object = new LineSegments2(new LineSegmentsGeometry(), material);
  /** @type {Float32Array | undefined} */
  let drawn;
  return {
    object,
    update({ camera, point, unit }) {
      const current = ends();
      object.visible = current.length > 0;
      if (object.visible && current !== drawn) {
        object.geometry.dispose();
        object.geometry = new LineSegmentsGeometry().setPositions(current);
        object.computeLineDistances();
        drawn = current;
      }
      material.linewidth = ink.width * unit;
      camera.getWorldDirection(object.position).multiplyScalar(-ink.lift * point);
    },
  };
}

/** Each has the radius 1, and runs along y from -0.5 to 0.5. */
const SHAPES = {
  rod: () => new CylinderGeometry(1, 1, 1, 12, 1, true),
  cone: () => new ConeGeometry(1, 1, 16),
  ball: () => new SphereGeometry(1, 20, 14),
};

/**
 * @param {Rods} rods
 * @returns {Part}
 */
export function solids({ kind, radius, metal, ends }) {
  const points = numbers(ends);
  const material = new MeshMatcapMaterial({ matcap: colours(metal) });
  const object = new InstancedMesh(SHAPES[kind](), material, points.length / 6);
  object.frustumCulled = false;
  const [from, along, size, axis] = [new Vector3(), new Vector3(), new Vector3(), new Vector3(0, 1, 0)];
  const [turn, matrix] = [new Quaternion(), new Matrix4()];
  return {
    object,
    update({ camera, point }) {
      const width = radius * point;
      for (let k = 0; k < object.count; k++) {
        along.fromArray(points, 6 * k + 3).sub(from.fromArray(points, 6 * k));
        // A rod runs on a little at each end, to close the joints of a curved wire.
        size.set(width, kind === "ball" ? width : along.length() + (kind === "rod" ? width / 2 : 0), width);
        from.addScaledVector(along, 0.5);
        turn.setFromUnitVectors(axis, kind === "ball" ? axis : along.normalize());
        object.setMatrixAt(k, matrix.compose(from, turn, size));
      }
      object.instanceMatrix.needsUpdate = true;
      // Lifted towards the eye, it is not cut by the film that it holds.
      camera.getWorldDirection(object.position).multiplyScalar(-width);
    },
  };
}
