import type { Card } from "./cards.ts";
import { graphOf, lifetime, portOf, type Graph, type Placed, type Point } from "./graph.ts";
import { place, sides, type Sides } from "./place.ts";
import { route, type Route } from "./route.ts";

/** An arrow would rather cross another than go far round, but a layout is better with neither. */
const costOfCrossing = 40;
const costOfHeight = 5;
/** Boxes that lie side by side are the easiest to follow. */
const costOfMovingDown = 12;
const maxArrowsToSearch = 24;

/** One place for each box and one way for each arrow, good for every step. Lengths are in cells. */
export interface Layout {
  boxes: Map<number, Placed>;
  arrows: Map<string, Point[]>;
  /** The corners of all that is drawn. */
  start: Point;
  end: Point;
}

type Attempt = Layout & { cost: number; effort: number };

/**
 * Changes one sort of box at a time, for as long as that makes the picture neater. `patience` is a
 * count of moves tried, and not a time, so that every machine draws the same picture.
 */
export function chooseSides(picture: Card[], width: number, patience = Infinity): Sides {
  const graph = graphOf([picture]);
  let chosen: Sides = new Map();
  if (graph.edges.size > maxArrowsToSearch) return chosen;
  const tried = new Map<string, number>();
  let spent = 0;
  function costOf(choice: Sides): number {
    const boxes = place(graph, width, choice);
    const key = [...boxes.values()].map(({ x, y }) => [x, y]).join();
    const moved = [...choice.values()].filter((side) => side !== "beside").length;
    if (!tried.has(key) && spent < patience) {
      const { cost, effort } = attempt(graph, boxes, width);
      tried.set(key, cost);
      spent += effort;
    }
    return (tried.get(key) ?? Infinity) + moved * costOfMovingDown;
  }
  for (let before; before !== chosen;) {
    before = chosen;
    for (const title of new Set(picture.map((card) => card.title))) {
      for (const side of sides) {
        const other: Sides = new Map(chosen).set(title, side);
        if (costOf(chosen) > costOf(other)) chosen = other;
      }
    }
  }
  return chosen;
}

export function layOut(pictures: Card[][], width: number, chosen: Sides): Layout {
  const graph = graphOf(pictures);
  return attempt(graph, place(graph, width, chosen), width);
}

function attempt(graph: Graph, boxes: Map<number, Placed>, width: number): Attempt {
  const [down, up] = [connect(graph, boxes, width, 1), connect(graph, boxes, width, -1)];
  return { ...(up.cost < down.cost ? up : down), effort: down.effort + up.effort };
}

/** The first arrow to be routed gets the best lane, so the order matters. */
function connect(
  { edges, length }: Graph,
  boxes: Map<number, Placed>,
  width: number,
  rowOrder: 1 | -1,
): Attempt {
  const corners = [...boxes.values()].map(({ x, y, width, height }) => ({
    x: x + width,
    y: y + height,
  }));
  const right = furthest(corners, "x");
  const size = {
    x: Math.max(right + 1, Math.min(right + 4, width)),
    y: furthest(corners, "y") + 1,
  };
  const order = [...boxes.keys()];
  const sorted = [...edges].sort(
    ([, a], [, b]) => order.indexOf(a.from) - order.indexOf(b.from) || (a.row - b.row) * rowOrder,
  );
  // Each arrow's first step is spoken for from the outset, so that no other runs over it.
  const routes = new Map<string, Route>(
    sorted.map(([key, edge]) => {
      const { x, y } = portOf(boxes.get(edge.from) as Placed, edge.row);
      const points = [x, x + 1].map((x) => ({ x, y }));
      return [key, { edge, cost: 0, crossings: 0, effort: 0, points }];
    }),
  );
  for (const [key, edge] of sorted) {
    routes.delete(key);
    routes.set(key, route(edge, boxes, [...routes.values()], size));
  }

  const all = [...routes.values()];
  const points = [...corners, ...all.flatMap((each) => each.points)];
  const least = (axis: keyof Point): number => (points.some((point) => point[axis] < 0) ? -1 : 0);
  const end = { x: furthest(points, "x"), y: furthest(points, "y") };
  return {
    boxes,
    arrows: new Map([...routes].map(([key, each]) => [key, each.points])),
    start: { x: least("x"), y: least("y") },
    end,
    effort: all.reduce((sum, { effort }) => sum + effort, 0),
    cost: all.reduce(
      (sum, { edge, cost, crossings }) =>
        sum + ((cost + crossings * costOfCrossing) * lifetime(edge)) / length,
      end.y * costOfHeight,
    ),
  };
}

function furthest(points: Point[], axis: keyof Point): number {
  return points.reduce((most, point) => Math.max(most, point[axis]), 0);
}
