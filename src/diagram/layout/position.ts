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
/** In cells of edge length. */
const cost = { backwards: 10, perCellTaller: 0.5, perCellOverflowing: 6 };

/** Keeps within the room's width unless one node is wider, and within its height where it can. */
export function position({ nodes, edges }: Graph, room: Size): Positions {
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

  /** Moves a node down until it is clear of the others. */
  function dropped({ id, width, height }: Node, { x, y }: Point): Rectangle {
    const obstacles = [...positions]
      .filter(([other, at]) => x < at.x + at.width + gutter(other) && at.x < x + width + gutter(id))
      .map(([, at]) => at);
    for (const other of obstacles.sort((a, b) => a.y - b.y)) {
      const below = other.y + other.height + margin;
      if (y < below && other.y < y + height + margin) y = below;
    }
    return { x, y, width, height };
  }

  for (const node of readingOrder(nodes, edges).filter(({ id }) => !positions.has(id))) {
    const ports = edges.flatMap((edge) => {
      const from = edge.to === node.id && positions.get(edge.from);
      return from ? portOf(from, edge) : [];
    });
    const { height } = extentOf(positions.values());
    const costOf = (at: Rectangle): number =>
      (ports.length > 0 ? Math.min(...ports.map((port) => distance(port, at))) : at.y + at.x / 4) +
      ports.reduce((sum, port) => sum + distance(port, at), 0) / 2 +
      cost.perCellTaller * Math.max(at.y + at.height - height, 0) +
      cost.perCellOverflowing * Math.max(at.y + at.height - room.height, 0);

    const lastX = Math.max(room.width - node.width - (gutter(node.id) - margin), 0);
    const xs = [...positions].flatMap(([id, { x, width }]) => [x + width + gutter(id), x]);
    const ys = new Set([...ports.map(({ y }) => y - 1), 0]);
    const candidates = [...new Set([...xs, 0].map((x) => Math.min(x, lastX)))].flatMap((x) =>
      [...ys].map((y) => dropped(node, { x, y })),
    );
    const costs = candidates.map(costOf);
    positions.set(node.id, candidates[costs.indexOf(Math.min(...costs))] as Rectangle);
  }
  return positions;
}

/** Roughly what an edge costs, from a port to the top row of a node. */
function distance(port: Point, { x, y, width }: Rectangle): number {
  const down = Math.abs(y + 1 - port.y);
  const bends = down === 0 ? 0 : 3;
  if (x > port.x) return x - port.x + down + bends;
  return Math.max(port.x - x - width, 0) + down + cost.backwards;
}

/** Depth first from each node in turn, but a node waits for all that point at it, cycles aside. */
function readingOrder(nodes: Node[], edges: Edge[]): Node[] {
  const leaving = Map.groupBy(edges, ({ from }) => from);
  const isFixed = new Set(nodes.flatMap(({ id, column }) => (column ? id : [])));
  const isTarget = new Set(edges.map(({ to }) => to));
  const rank = ({ id }: Node): number => (isFixed.has(id) ? 0 : isTarget.has(id) ? 2 : 1);
  const ordered = new Set<number>();

  for (const { id: root } of nodes.toSorted((a, b) => rank(a) - rank(b))) {
    const seen = new Set(ordered);
    const forward: Edge[] = [];
    const explore = (id: number, path: number[]): void => {
      if (seen.has(id)) return;
      seen.add(id);
      for (const edge of leaving.get(id) ?? []) {
        if (edge.to === id || path.includes(edge.to) || isFixed.has(edge.to)) continue;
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
    explore(root, []);
    add(root);
  }
  return [...ordered].flatMap((id) => nodes.find((node) => node.id === id) ?? []);
}
