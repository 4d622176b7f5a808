// Turns cards into the nodes and edges that the layout takes.
import { codeWidth, proseWidth } from "../theme.ts";
import type { Edge, Graph } from "../layout/graph.ts";
import type { Card, Row } from "./card.ts";
import { cellWidth } from "./rows.ts";

/** Boxes and arrows lie on a grid of this many pixels. */
export const cell = 10;
export const padding = 8;
export const capsulePadding = 5;
/** Between the parts of a row, and for the dot from which an arrow starts. */
export const gap = 12;

export type CardGraph = Omit<Graph, "edges"> & { edges: (Edge & { row: Row })[] };

/** In cells. */
export function heightOf({ kind }: Row): number {
  return kind === "cells" ? 3 : 2;
}

/** What follows a scope's name. */
export function suffixOf({ kind, isOnStack, column }: Card): string {
  return kind === "scope" && (!isOnStack || column?.indent) ? "scope" : "";
}

function rowWidth(row: Row, card: Card): number {
  const { kind, name, text, aside, arrow, isFunction, cells = [] } = row;
  const isProse = kind === "note" || kind === "absent" || kind === "miss";
  const parts = [
    codeWidth(name),
    (isProse ? proseWidth(text) : codeWidth(text)) + (isFunction ? capsulePadding : 0),
    kind === "title" && suffixOf(card) ? proseWidth(suffixOf(card)) - gap / 2 : 0,
    proseWidth(aside ?? ""),
    cells.reduce((sum, each) => sum + cellWidth(each), 0) - (cells.length > 0 ? padding : 0),
    Number(arrow !== undefined && !isFunction),
  ].filter(Boolean);
  return parts.reduce((sum, width) => sum + width + gap, -gap);
}

export function graphOf(cards: Card[]): CardGraph {
  const widthOf = (card: Card): number =>
    Math.ceil((Math.max(...card.rows.map((row) => rowWidth(row, card))) + 2 * padding) / cell);
  const indentOf = ({ column }: Card): number => column?.indent ?? 0;
  const stack = cards.filter(({ isOnStack }) => isOnStack);
  const stackWidth = Math.max(...stack.map((card) => indentOf(card) + widthOf(card)));

  const graph: CardGraph = { nodes: [], edges: [] };
  for (const card of cards) {
    const { id, column } = card;
    let height = 0;
    for (const row of card.rows) {
      if (row.arrow && cards.some((each) => each.id === row.arrow?.to)) {
        const { to, verb: kind } = row.arrow;
        graph.edges.push({ from: id, to, offset: height + 1, kind, row });
      }
      height += heightOf(row);
    }
    const width = card.isOnStack ? stackWidth - indentOf(card) : widthOf(card);
    graph.nodes.push({ id, width, height, column });
  }
  return graph;
}
