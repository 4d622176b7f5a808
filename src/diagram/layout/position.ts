// Stacks the left column, then puts each other node, greedily, where its edges will be shortest.
import {
  extentOf,
  portOf,
  type Edge,
  type Graph,
  type Node,
  type Point,
  type Positions,
  type Rectangle,
  type Size,
} from "./graph.ts";

/** Leaves one lane for edges between two nodes. */
const margin = 2;
const maxLanes = 4;
/** A node under the column looks like part of it, and is pushed about as the column grows. */
const cost = { underColumn: 20, perCellOverflowing: 6 };

/** What to avoid, in cells of edge length. */
export interface Weights {
  /** An edge that has to turn back to the left. */
  backwards: number;
  perCellTaller: number;
  /** A node that does not line up with another of its holder's. */
  outOfLine: number;
}

/** Keeps within the room's width unless one node is wider, and within its height where it can. */
export function position({ nodes, edges }: Graph, room: Size, weights: Weights): Positions {
  const positions: Positions = new Map();
  const column = nodes.filter((node) => node.column);

  /** The space to keep on the right of these nodes, for the edges that leave them. */
  function gutterOf(group: Node[]): number {
    const leaving = edges.filter(({ from }) => group.some(({ id }) => id === from));
    const lanes = Math.min(new Set(leaving.map(({ to }) => to)).size, maxLanes);
    return lanes === 0 ? margin : margin + lanes;
  }
  const gutters = new Map(nodes.map((node) => [node.id, gutterOf(node.column ? column : [node])]));
  const gutter = (id: number): number => gutters.get(id) ?? margin;

  let bottom: number | undefined;
  for (const { id, width, height, column: { gap = 0, indent = 0 } = {} } of column) {
    const y = bottom === undefined ? 0 : bottom + gap;
    positions.set(id, { x: indent, y, width, height });
    bottom = y + height;
  }

  const columnWidth = extentOf(positions.values()).width;

  for (const node of readingOrder(nodes, edges).filter(({ id }) => !positions.has(id))) {
    const ports = edges.flatMap((edge) => {
      const from = edge.to === node.id && positions.get(edge.from);
      return from ? { ...portOf(from, edge), top: from.y } : [];
    });
    const holders = edges.flatMap(({ from, to }) => (to === node.id ? from : []));
    const siblings = edges.flatMap(
      ({ from, to }) => (holders.includes(from) && positions.get(to)) || [],
    );
    const { height } = extentOf(positions.values());
    const obstacles = [...positions]
      .map(([id, at]) => ({ ...at, width: at.width + gutter(id) }))
      .sort((a, b) => a.y - b.y);
    const costOf = (at: Rectangle): number =>
      (ports.length > 0
        ? Math.min(...ports.map((port) => distance(port, at, weights)))
        : at.y + at.x / 4) +
      ports.reduce((sum, port) => sum + distance(port, at, weights), 0) / 2 +
      weights.perCellTaller * Math.max(at.y + at.height - height, 0) +
      (siblings.some(({ x }) => x === at.x) ? 0 : weights.outOfLine) +
      (at.x < columnWidth ? cost.underColumn : 0) +
      cost.perCellOverflowing * Math.max(at.y + at.height - room.height, 0);

    const lastX = Math.max(room.width - node.width - (gutter(node.id) - margin), 0);
    const xs = [...positions].flatMap(([id, { x, width }]) => [
      x + width + gutter(id),
      x,
      Math.max(x + width - node.width, 0),
    ]);
    const ys = new Set([...ports.flatMap(({ y, top }) => [y - 1, top]), 0]);
    const candidates = [...new Set([...xs, 0].map((x) => Math.min(x, lastX)))].flatMap((x) =>
      [...ys].map((y) =>
        dropped({ x, y, width: node.width, height: node.height }, gutter(node.id), obstacles),
      ),
    );
    const costs = candidates.map(costOf);
    positions.set(node.id, candidates[costs.indexOf(Math.min(...costs))] as Rectangle);
  }
  return positions;
}

/** Moves a node down until it and its gutter are clear of the obstacles, which are in order of y. */
function dropped(at: Rectangle, gutter: number, obstacles: Rectangle[]): Rectangle {
  for (const { x, y, width, height } of obstacles) {
    const isAcross = at.x < x + width && x < at.x + at.width + gutter;
    const below = y + height + margin;
    if (isAcross && at.y < below && y < at.y + at.height + margin) at.y = below;
  }
  return at;
}

/** Roughly what an edge costs, from a port to the top row of a node. */
function distance(port: Point, { x, y, width }: Rectangle, { backwards }: Weights): number {
  const down = Math.abs(y + 1 - port.y);
  const bends = down === 0 ? 0 : 3;
  if (x > port.x) return x - port.x + down + bends;
  return Math.abs(port.x - x - width) + down + backwards;
}

/**
 * Depth first from the column, and then from whatever that does not reach. A node waits for all
 * that point at it, cycles aside.
 */
function readingOrder(nodes: Node[], edges: Edge[]): Node[] {
  const leaving = Map.groupBy(edges, ({ from }) => from);
  const targets = new Set(edges.map(({ to }) => to));
  const column = nodes.flatMap(({ id, column }) => (column ? id : []));
  const others = nodes.map(({ id }) => id).sort((a, b) => +targets.has(a) - +targets.has(b));
  const ordered = new Set<number>();

  for (const roots of [column, ...others.map((id) => [id])]) {
    const seen = new Set(ordered);
    const forward: Edge[] = [];
    const explore = (id: number, path: number[]): void => {
      if (seen.has(id)) return;
      seen.add(id);
      for (const edge of leaving.get(id) ?? []) {
        if (edge.to === id || path.includes(edge.to)) continue;
        forward.push(edge);
        explore(edge.to, [...path, id]);
      }
    };
    const add = (id: number): void => {
      const waits = forward.some(({ from, to }) => to === id && !ordered.has(from));
      if (waits || ordered.has(id)) return;
      ordered.add(id);
      for (const { from, to } of forward) if (from === id) add(to);
    };
    for (const root of roots) explore(root, roots);
    for (const root of roots) ordered.add(root);
    for (const { from, to } of forward) if (roots.includes(from)) add(to);
  }
  return [...ordered].flatMap((id) => nodes.find((node) => node.id === id) ?? []);
}
