// Tries a few arrangements of a graph, and keeps the one that is neatest and can be shown largest.
import {
  extentOf,
  type Edge,
  type Graph,
  type Point,
  type Positions,
  type Rectangle,
  type Size,
} from "./graph.ts";
import { position, type Weights } from "./position.ts";
import { route } from "./route.ts";

/** No further arrangement is tried after this many moves of the router, so a step shows at once. */
const maxEffort = 40_000;
const cost = { crossing: 25, leftwards: 25, column: 20, halvingTheText: 600 };
/** These favour trees that branch downwards, flat rows, and chains that run down the page. */
const styles: Weights[] = [
  { backwards: 16, perCellTaller: 0.2, outOfLine: 12 },
  { backwards: 16, perCellTaller: 1.2, outOfLine: 0 },
  { backwards: 2, perCellTaller: 0, outOfLine: 0 },
];
/** A larger graph is laid out just once: in the first style, at the last scale. */
const maxNodesToCompare = 16;

export interface Layout {
  positions: Positions;
  paths: Map<Edge, Point[]>;
  /** Around all that is drawn. */
  bounds: Rectangle;
}

/** `room` is what can be seen at full size. It is tried at each of the `scales`. */
export function layOut(graph: Graph, room: Size, scales = [1]): Layout {
  const { edges } = graph;
  const upwards = [...Map.groupBy(edges, ({ from }) => from).values()].flatMap((own) =>
    own.toReversed(),
  );
  const shrinking = ({ width, height }: Size): number =>
    cost.halvingTheText * Math.log2(Math.max(1, width / room.width, height / room.height));

  const isLarge = graph.nodes.length > maxNodesToCompare;
  const arrangements = (isLarge ? scales.slice(-1) : scales).flatMap((scale) =>
    (isLarge ? styles.slice(0, 1) : styles).map((style) => {
      const [width, height] = [Math.floor(room.width / scale), Math.floor(room.height / scale)];
      const positions = position(graph, { width, height }, style);
      const extent = extentOf(positions.values());
      return {
        positions,
        width,
        extent,
        penalty: shrinking(extent) + untidiness(edges, positions),
      };
    }),
  );
  const distinct = new Map(arrangements.map((each) => [JSON.stringify([...each.positions]), each]));

  let best: (Layout & { cost: number }) | undefined;
  let effort = 0;
  for (const { positions, width, extent, penalty } of [...distinct.values()].sort(
    (a, b) => a.penalty - b.penalty,
  )) {
    const lanes = Math.max(1, Math.min(4, width - extent.width));
    const grid = { width: extent.width + lanes, height: extent.height + 1 };
    for (const order of [edges, upwards]) {
      if (best && (isLarge || effort > maxEffort)) return best;
      const { paths, ...routes } = route(order, positions, grid);
      const bounds = boundsOf(positions, [...paths.values()].flat());
      const total = routes.cost + routes.crossings * cost.crossing + penalty;
      if (!best || total < best.cost) best = { positions, paths, bounds, cost: total };
      effort += routes.effort;
    }
  }
  return best as Layout;
}

/** A picture reads best from left to right, and in few columns. */
function untidiness(edges: Edge[], positions: Positions): number {
  const isLeftwards = ({ from, to }: Edge): boolean => {
    const [source, target] = [positions.get(from), positions.get(to)] as [Rectangle, Rectangle];
    return target.x + target.width < source.x + source.width;
  };
  const columns = new Set([...positions.values()].map(({ x }) => x)).size;
  return cost.leftwards * edges.filter(isLeftwards).length + cost.column * columns;
}

function boundsOf(positions: Positions, points: Point[]): Rectangle {
  const x = points.some((point) => point.x < 0) ? -1 : 0;
  const y = points.some((point) => point.y < 0) ? -1 : 0;
  const { width, height } = extentOf([...positions.values(), ...points]);
  return { x, y, width: width - x, height: height - y };
}
