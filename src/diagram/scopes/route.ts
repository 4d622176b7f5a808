// Finds each arrow the cheapest way along the grid. No way leads through a box, so none crosses a label.
import { coexist, portOf, type Edge, type Placed, type Point } from "./graph.ts";

const cost = { step: 2, sharedStep: 1, bend: 7, lateBend: 5, crossing: 20, overlap: 300 };
const directions = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

export interface Route {
  edge: Edge;
  /** Every cell on the way, from the edge of one box to the edge of the other. */
  points: Point[];
  cost: number;
  crossings: number;
  /** How many moves were tried. */
  effort: number;
}

interface Move extends Point {
  heading: number;
  previous?: Move;
}

/** Cells count from -1, which leaves a lane around the boxes. */
export function route(
  edge: Edge,
  boxes: Map<number, Placed>,
  earlier: Route[],
  size: Point,
): Route {
  const at = ({ x, y }: Point): number => (y + 1) * (size.x + 2) + x + 1;
  const [from, to] = [boxes.get(edge.from), boxes.get(edge.to)] as [Placed, Placed];

  const cells = at(size) + 1;
  const blocked = new Uint8Array(cells);
  for (const box of [...boxes.values()].filter((each) => coexist(each, edge))) {
    for (let y = box.y; y <= box.y + box.height; y++) {
      for (let x = box.x; x <= box.x + box.width; x++) blocked[at({ x, y })] = 1;
    }
  }
  // Arrows of one kind to one box may join. Others may cross at right angles, and no more.
  const shared = new Set<number>();
  const crossed = new Set<number>();
  const taken = new Set<number>();
  for (const other of earlier.filter((each) => coexist(each.edge, edge))) {
    const joins = other.edge.to === edge.to && other.edge.verb === edge.verb;
    for (const [index, point] of other.points.entries()) {
      const next = other.points[index + 1];
      if (!next) break;
      const heading = directions.findIndex(
        ({ x, y }) => next.x - point.x === x && next.y - point.y === y,
      );
      taken.add(at(next) * 4 + ((heading + 2) % 4));
      (joins ? shared : taken).add(at(point) * 4 + heading);
      if (!joins) crossed.add(at(point));
    }
  }
  // A box grows downwards, so arrows arrive at its title, which stays put.
  const arrives = ({ x, y, heading }: Move): boolean =>
    heading === 1
      ? y === to.y && x > to.x && x < to.x + to.width
      : y === to.y + 1 && x === (heading === 0 ? to.x : heading === 2 ? to.x + to.width : NaN);

  // Trying the moves that head for the target first (A*) spares most of the grid.
  const distance = ({ x, y }: Point): number =>
    cost.sharedStep *
    (Math.max(to.x - x, x - to.x - to.width, 0) + Math.max(to.y - y, y - to.y - 1, 0));

  const port = portOf(from, edge.row);
  const queue: Move[][] = [[{ x: port.x, y: port.y, heading: 0, previous: undefined }]];
  const done = new Uint8Array(cells * 4);
  let effort = 0;
  for (let spent = 0; spent < queue.length; spent++) {
    for (const move of queue[spent] ?? []) {
      if (move.previous && arrives(move)) {
        const points = trail(move);
        const crossings = points.filter((point) => crossed.has(at(point))).length;
        return { edge, points, crossings, effort, cost: spent + distance(port) };
      }
      if (done[at(move) * 4 + move.heading]) continue;
      done[at(move) * 4 + move.heading] = 1;
      effort++;
      for (const turn of move.previous ? [0, 1, 3] : [0]) {
        const heading = (move.heading + turn) % 4;
        const { x, y } = directions[heading] as Point;
        const next = { x: move.x + x, y: move.y + y, heading, previous: move };
        const isOutside = next.x < -1 || next.y < -1 || next.x > size.x || next.y > size.y;
        if (isOutside || (blocked[at(next)] && !arrives(next))) continue;
        const way = at(move) * 4 + heading;
        const price =
          (shared.has(way) ? cost.sharedStep : cost.step) +
          (turn ? cost.bend : 0) +
          (turn && arrives(next) ? cost.lateBend : 0) +
          (crossed.has(at(next)) ? cost.crossing : 0) +
          (taken.has(way) || (turn && crossed.has(at(move))) ? cost.overlap : 0);
        (queue[spent + price + distance(next) - distance(move)] ??= []).push(next);
      }
    }
  }
  throw new Error("The margins between boxes should always leave a way for an arrow.");
}

function trail({ x, y, previous }: Move): Point[] {
  return [...(previous ? trail(previous) : []), { x, y }];
}
