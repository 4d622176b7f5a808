// What the layout takes and gives. Lengths are in cells of a square grid.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rectangle = Point & Size;

export interface Node extends Size {
  id: number;
  /** It goes in the left column, `gap` under the node before it and `indent` from the edge. */
  column?: { gap: number; indent: number };
}

export interface Edge {
  from: number;
  to: number;
  /** How far down its node's right side it leaves. */
  offset: number;
  /** Edges of one kind to one node may join. */
  kind: string;
}

export interface Graph {
  nodes: Node[];
  edges: Edge[];
}

export type Positions = Map<number, Rectangle>;

/** Where an edge leaves its node. */
export function portOf({ x, y, width }: Rectangle, { offset }: Edge): Point {
  return { x: x + width, y: y + offset };
}

/** From the origin to the furthest corner. */
export function extentOf(shapes: Iterable<Point & Partial<Size>>): Size {
  const extent = { width: 0, height: 0 };
  for (const { x, y, width = 0, height = 0 } of shapes) {
    extent.width = Math.max(extent.width, x + width);
    extent.height = Math.max(extent.height, y + height);
  }
  return extent;
}
