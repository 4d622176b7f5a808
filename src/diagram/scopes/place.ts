// Puts each box beside the row that points at it, or underneath when the page is too narrow.
// Boxes that never appear in the same step may take the same place.
import { coexist, portOf, type Edge, type Graph, type Node, type Placed } from "./graph.ts";

const margin = 2;
const longestColumn = 4;

/** Where a box goes: beside its holder; or below it, in line, sticking out, or at the page's edge. */
export const sides = ["beside", "below", "stepped", "edge"] as const;

/** By title, so that boxes of one sort are treated alike and the picture shows their likeness. */
export type Sides = Map<string, (typeof sides)[number]>;

export function place(graph: Graph, width: number, chosen: Sides): Map<number, Placed> {
  const edges = [...graph.edges.values()];
  const placed = new Map<number, Placed>();
  /** Room on the right for the arrows that leave a box. */
  const gutter = ({ id }: Node): number => {
    const own = edges.filter(({ from }) => from === id);
    const targets = (edge: Edge): number =>
      new Set(own.filter((each) => coexist(each, edge)).map(({ to }) => to)).size;
    return own.length === 0 ? 0 : Math.min(1 + Math.max(...own.map(targets)), 4);
  };
  /** Moves a box down until it is clear of the others. */
  function settle(spot: Placed, room: number, others: Placed[]): Placed {
    const across = others.filter(
      (other) =>
        spot.x < other.x + other.width + Math.max(gutter(other), margin) &&
        other.x < spot.x + Math.max(room, spot.width + margin),
    );
    let { y } = spot;
    for (const other of across.toSorted((a, b) => a.y - b.y)) {
      const end = other.y + other.height + margin;
      if (y < end && other.y < y + spot.height + margin) y = end;
    }
    return { ...spot, y };
  }
  const loose = looseBoxes(graph);
  const isLoose = ({ id }: Node): boolean => loose.has(id);
  // Loose boxes go last, oldest first, even where a deep stack shows its outer calls only later.
  const rank = (node: Node): number => (isLoose(node) ? node.id : -1);

  for (const node of readingOrder(graph).sort((a, b) => rank(a) - rank(b))) {
    const holders = edges.flatMap(({ from, row, to, verb }) => {
      const holder = to === node.id && placed.get(from);
      return holder ? { ...holder, verb, port: portOf(holder, row) } : [];
    });
    const others = [...placed.values()].filter((other) => coexist(other, node));
    const room = node.width + gutter(node);
    const spot = { ...node, x: 0, y: 0 };
    const nearest = holders.toSorted((a, b) => b.port.x - a.port.x)[0];
    if (nearest) {
      const clear = nearest.port.x + Math.max(gutter(nearest), margin) + 1;
      spot.x = clear;
      // A prototype lines up with what inherits from it, so that the chain reads straight across.
      const heirs = holders.filter(({ verb }) => verb === "inherits");
      spot.y = Math.min(...(heirs.length > 0 ? heirs : holders).map(({ port }) => port.y - 1));
      const side = chosen.get(node.title) ?? "beside";
      if (side !== "beside" || spot.x + room > width) {
        const stepped = Math.max(nearest.x, clear - node.width);
        const x = { beside: stepped, below: nearest.x, stepped, edge: 0 }[side];
        spot.x = Math.max(0, Math.min(x, width - Math.max(room, node.width + 2)));
        spot.y = nearest.y + nearest.height + margin;
      }
    } else {
      // Nothing points at a call in progress, so it goes before the scope that it leads to.
      const outer = placed.get(
        edges.find(({ from, row }) => from === node.id && row === 0)?.to ?? NaN,
      );
      if (outer) Object.assign(spot, { x: Math.max(0, outer.x - room - 1), y: outer.y });
    }
    const spots = isLoose(node) ? spotsInRows(spot, others.filter(isLoose), width) : [spot];
    const settled = spots.map((each) => settle(each, room, others));
    placed.set(
      node.id,
      settled.reduce((best, each) => (each.y < best.y ? each : best)),
    );
  }
  return placed;
}

/** The boxes with no arrows, such as the calls of a recursion, if they are too many for a column. */
function looseBoxes({ nodes, edges }: Graph): Set<number> {
  const linked = new Set([...edges.values()].flatMap(({ from, to }) => [from, to]));
  const loose = [...nodes.values()].slice(1).filter(({ id }) => !linked.has(id));
  // A crowd is greatest as one of it arrives, and the lowest bit is the step in which it does.
  const atOnce = ({ steps }: Node): number =>
    loose.filter((other) => other.steps & steps & -steps).length;
  return new Set(
    loose.some((node) => atOnce(node) > longestColumn) ? loose.map(({ id }) => id) : [],
  );
}

/** Like a word: after the one before, or else at the start of the next row. */
function spotsInRows(spot: Placed, earlier: Placed[], width: number): Placed[] {
  const last = earlier.at(-1);
  if (!last) return [spot];
  const x = last.x + last.width + margin;
  const below = { ...spot, y: last.y + last.height + margin };
  return x + spot.width <= width ? [{ ...spot, x, y: last.y }, below] : [below];
}

/** Depth first from the module, but a box waits for all that point at it, cycles aside. */
function readingOrder({ nodes, edges }: Graph): Node[] {
  const byRow = [...edges.values()].sort((a, b) => a.row - b.row);
  const targets = Map.groupBy(byRow, ({ from }) => from);
  const ordered = new Set<number>();
  for (const root of nodes.keys()) {
    const seen = new Set(ordered);
    const forward: Edge[] = [];
    const explore = (id: number, path: number[]): void => {
      if (seen.has(id)) return;
      seen.add(id);
      for (const edge of targets.get(id) ?? []) {
        if (edge.to === id || path.includes(edge.to)) continue;
        forward.push(edge);
        explore(edge.to, [...path, id]);
      }
    };
    const add = (id: number): void => {
      const waits = forward.some(({ from, to }) => to === id && !ordered.has(from));
      if (waits || ordered.has(id)) return;
      ordered.add(id);
      for (const { to } of targets.get(id) ?? []) add(to);
    };
    explore(root, []);
    add(root);
  }
  return [...ordered].flatMap((id) => nodes.get(id) ?? []);
}
