// What a page holds, as Shapes.java writes and explains it.

/** The place of a long list of numbers in the index. */
export type List = number;
export type Point = [number, number, number];

export interface Data {
  pages: Page[];
  figures: Figure[];
  lists: { start: number; count: number; stride: number; step: number }[];
}

export interface Page {
  films: string[];
  views: { label: string; camera: Camera }[];
  looks: string[];
  usualLooks: number[];
  start: Choice;
  figures: number[][][][];
}

export interface Choice {
  film: number;
  frame: number;
  view: number;
  look: number;
}

export interface Camera {
  target: Point;
  back: Point;
  radius: number;
  distance: number;
}

export interface Figure {
  theme: Theme;
  area: string;
  frame: string;
  description: string;
  notes: string[];
  corners: { name: string; at: Point }[];
  centre: Point;
  axes: boolean;
  panels: Panel[];
}

export interface Theme {
  background: string;
  text: string;
  muted: string;
  faint: string;
  remark: string;
  accent: string;
  axes: string[];
}

export interface Panel {
  title: string;
  meshes: Mesh[];
  strokes: { ink: Ink; ends: List }[];
  outline?: Ink;
  rods: Rods[];
  angles: { text: string; betweenLines: boolean; apex: Point; first: Point; second: Point; arc: Point[] }[];
  floor?: Floor;
  bar?: Bar;
}

export interface Mesh {
  positions: List;
  normals: List;
  triangles: List;
  tables: Table[];
  column: Coordinate;
  row: Coordinate;
  translucent: boolean;
}

export interface Table {
  columns: number;
  rows: number;
  colours: List;
}

export interface Coordinate {
  base: List;
  gains: List[];
  responses: Response[];
}

export interface Response {
  angle: "NORMAL_AND_EYE" | "NORMAL_AND_SKY" | "NORMAL_AND_LAMP" | "MIRRORED_AND_LAMP";
  lamp: Point;
  samples: List;
}

export interface Ink {
  colour: string;
  opacity: number;
  width: number;
  lift: number;
}

export interface Rods {
  kind: "rod" | "cone" | "ball";
  radius: number;
  metal: Table;
  ends: List;
}

export interface Floor {
  centre: Point;
  radius: number;
  spacing: number;
  phase: [number, number];
  colour: string;
  side: number;
  opacities: List;
}

export interface Bar {
  title: string;
  colours: string[];
  ticks: { share: number; text: string }[];
  pointedBelow: boolean;
  pointedAbove: boolean;
}

/** How a panel is seen in one frame. */
export interface Sight {
  camera: import("three").PerspectiveCamera;
  /** The length that a point of a line's width has at the camera's target. */
  point: number;
  /** Pixels for each point. */
  unit: number;
  width: number;
  height: number;
}

/** A thing in a panel, which adjusts itself to the camera before each frame. */
export interface Part {
  object: import("three").Object3D;
  update(sight: Sight): void;
}
