// The boxes and arrows of all steps at once. Lengths are in cells.
import type { Arrow, Card } from "./cards.ts";
import { sizeOf } from "./measure.ts";

/** The steps in which something is drawn, one bit for each. */
interface Timed {
  steps: bigint;
}

export interface Node extends Timed {
  id: number;
  title: string;
  /** The most that it ever needs. */
  width: number;
  height: number;
}

export interface Edge extends Timed, Arrow {
  from: number;
  row: number;
}

export interface Graph {
  nodes: Map<number, Node>;
  edges: Map<string, Edge>;
  /** The number of steps. */
  length: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Placed = Node & Point;

export function coexist(a: Timed, b: Timed): boolean {
  return (a.steps & b.steps) !== 0n;
}

export function lifetime({ steps }: Timed): number {
  return steps.toString(2).replaceAll("0", "").length;
}

export function edgeKey(from: number, row: number, { to, verb }: Arrow): string {
  return [from, row, to, verb].join();
}

/** Where an arrow leaves its box. */
export function portOf({ x, y, width }: Placed, row: number): Point {
  return { x: x + width, y: y + 2 * row + 1 };
}

export function graphOf(pictures: Card[][]): Graph {
  const graph: Graph = { nodes: new Map(), edges: new Map(), length: pictures.length };
  for (const [index, cards] of pictures.entries()) {
    const step = 1n << BigInt(index);
    for (const card of cards) {
      const { id, title } = card;
      const { width, height } = sizeOf(card);
      const node = graph.nodes.get(id) ?? { id, title, width, height, steps: step };
      graph.nodes.set(id, node);
      node.width = Math.max(node.width, width);
      node.height = Math.max(node.height, height);
      node.steps |= step;
      for (const [row, { arrow }] of card.rows.entries()) {
        if (!arrow) continue;
        const key = edgeKey(id, row, arrow);
        const edge = graph.edges.get(key) ?? { from: id, row, ...arrow, steps: step };
        edge.steps |= step;
        graph.edges.set(key, edge);
      }
    }
  }
  return graph;
}
