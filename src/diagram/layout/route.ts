// Finds each edge the cheapest way along the grid, by A*. No way leads through a node.
import {
  portOf,
  type Edge,
  type Point,
  type Positions,
  type Rectangle,
  type Size,
} from "./graph.ts";

const cost = { step: 2, sharedStep: 1, bend: 7, lateBend: 5, crossing: 20, overlap: 120 };
const [right, down, left] = [0, 1, 2];

export interface Routes {
  /** For each edge, every cell from the side of one node to the side of the other. */
  paths: Map<Edge, Point[]>;
  cost: number;
  crossings: number;
  /** How many moves were tried. Unlike time, it is the same on every machine. */
  effort: number;
}

/** Earlier edges get the better lanes. Cells count from -1, which leaves a lane around the nodes. */
export function route(edges: Edge[], positions: Positions, { width, height }: Size): Routes {
  // The grid has a wall around it. A move is a cell's index times four, plus a heading.
  const stride = width + 4;
  const cells = stride * (height + 4);
  const cellAt = (x: number, y: number): number => (y + 2) * stride + x + 2;
  const pointAt = (cell: number): Point => ({
    x: (cell % stride) - 2,
    y: Math.floor(cell / stride) - 2,
  });
  const ahead = [1, stride, -1, -stride];

  const blocked = new Uint8Array(cells).fill(1);
  for (let y = -1; y <= height; y++) blocked.fill(0, cellAt(-1, y), cellAt(width + 1, y));
  for (const { x, y, width, height } of positions.values()) {
    for (let row = y; row <= y + height; row++)
      blocked.fill(1, cellAt(x, row), cellAt(x + width + 1, row));
  }

  // Edges that may join form a bundle. Others may cross at right angles, and no more.
  const bundles = edges.map(({ to, kind }) => `${to} ${kind}`);
  const bundleOf = (index: number): number => bundles.indexOf(bundles[index] as string) + 1;
  const bundleInCell = new Int16Array(cells);
  const bundleInMove = new Int16Array(cells * 4);
  function occupy(cell: number, heading: number, bundle: number): void {
    const arrival = cell + (ahead[heading] as number);
    bundleInCell[cell] = bundleInMove[arrival * 4 + heading] = bundle;
    bundleInMove[cell * 4 + ((heading + 2) % 4)] = -1;
  }
  const starts = edges.map((edge, index) => {
    const { x, y } = portOf(positions.get(edge.from) as Rectangle, edge);
    // Every first move is reserved from the outset, so that no other edge runs over it.
    occupy(cellAt(x, y), right, bundleOf(index));
    bundleInCell[cellAt(x + 1, y)] = bundleOf(index);
    return cellAt(x, y) * 4 + right;
  });

  const routes: Routes = { paths: new Map(), cost: 0, crossings: 0, effort: 0 };
  const previous = new Int32Array(cells * 4);
  const best = new Uint32Array(cells * 4);

  /** Gives the moves, in order. */
  function search(start: number, to: Rectangle, bundle: number): number[] {
    const isForeign = (other = 0): boolean => other !== 0 && other !== bundle;
    // An edge arrives at a node's top row: one that came to a lower row would seem to mean that row.
    const arrivals = new Set([
      cellAt(to.x, to.y + 1) * 4 + right,
      cellAt(to.x + to.width, to.y + 1) * 4 + left,
      ...Array.from({ length: to.width - 1 }, (_, x) => cellAt(to.x + x + 1, to.y) * 4 + down),
    ]);
    function estimate(cell: number): number {
      const [x, y] = [(cell % stride) - 2, Math.floor(cell / stride) - 2];
      const across = Math.max(to.x - x, x - to.x - to.width, 0);
      return cost.step * (across + Math.max(to.y - y, y - to.y - 1, 0));
    }

    best.fill(2 ** 32 - 1);
    best[start] = 0;
    const queue: number[][] = [[start]];
    for (let total = 0; total < queue.length; total++) {
      for (const move of queue[total] ?? []) {
        const [cell, spent] = [move >> 2, best[move] as number];
        if (arrivals.has(move)) {
          routes.cost += spent;
          const moves = [move];
          while (moves[0] !== start) moves.unshift(previous[moves[0] as number] as number);
          return moves;
        }
        routes.effort++;
        for (let turn = 0; turn < (move === start ? 1 : 4); turn += turn === 1 ? 2 : 1) {
          const heading = (move + turn) % 4;
          const nextCell = cell + (ahead[heading] as number);
          const next = nextCell * 4 + heading;
          if (blocked[nextCell] && !arrivals.has(next)) continue;
          const overlaps = isForeign(bundleInMove[next]) || (turn && isForeign(bundleInCell[cell]));
          const price =
            spent +
            (bundleInMove[next] === bundle ? cost.sharedStep : cost.step) +
            (turn && cost.bend + (blocked[nextCell] ? cost.lateBend : 0)) +
            (isForeign(bundleInCell[nextCell]) ? cost.crossing : 0) +
            (overlaps ? cost.overlap : 0);
          if (price >= (best[next] as number)) continue;
          best[next] = price;
          previous[next] = move;
          (queue[Math.max(price + estimate(nextCell), total)] ??= []).push(next);
        }
      }
    }
    throw new Error("The margins between nodes should always leave a way for an edge.");
  }

  for (const [index, edge] of edges.entries()) {
    const bundle = bundleOf(index);
    const moves = search(starts[index] as number, positions.get(edge.to) as Rectangle, bundle);
    for (const [at, move] of moves.slice(1).entries()) {
      const cell = (moves[at] as number) >> 2;
      if (bundleInCell[cell] && bundleInCell[cell] !== bundle) routes.crossings++;
      occupy(cell, move % 4, bundle);
    }
    routes.paths.set(
      edge,
      moves.map((move) => pointAt(move >> 2)),
    );
  }
  return routes;
}
