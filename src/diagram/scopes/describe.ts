// The picture in words, for screen readers.
import type { Card, Item, Row } from "./card.ts";

/** One sentence for each card. */
export function describe(cards: Card[]): string[] {
  const boxes = cards.filter(({ kind }) => kind !== "heading");
  const names = namesOf(boxes);
  return boxes.map((card) => {
    const facts = card.rows.flatMap((row) =>
      row.cells
        ? row.cells.map((cell) => noted(cell, cell.name ? `${cell.name} holds ${cell.text}` : "…"))
        : noted(row, factOf(row, card, names)),
    );
    const name = names.get(card.id)?.replace(/^the /, "The ");
    const nothing = card.kind === "function" ? "keeps no scope but the top-level one" : "empty";
    return `${name}: ${facts.filter(Boolean).join("; ") || nothing}.`;
  });
}

/** Boxes with the same title are numbered, so that the words tell them apart as the arrows do. */
function namesOf(cards: Card[]): Map<number, string> {
  const oldestFirst = cards.toSorted((a, b) => a.id - b.id);
  const groups = Map.groupBy(oldestFirst, ({ kind, rows: [{ text }] }) =>
    kind === "scope" ? `${text} scope` : kind === "function" ? `function ${text}` : text,
  );
  return new Map(
    [...groups].flatMap(([name, alike]) =>
      alike.map(({ id }, index) => [id, alike.length > 1 ? `${name} ${index + 1}` : `the ${name}`]),
    ),
  );
}

function noted({ isChanged }: Item, fact: string): string {
  return fact && isChanged ? `${fact} (changed)` : fact;
}

function factOf(row: Row, card: Card, names: Map<number, string>): string {
  const { kind, name, text, aside, arrow } = row;
  const target = arrow && names.get(arrow.to);
  if (kind === "title") {
    const activity = card.isRunning ? "running" : "on the call stack";
    const state = card.isOnStack ? [activity, aside ?? []].flat().join(", ") : aside;
    if (arrow?.verb === "holds") return `${activity}; ${name} ${target}`;
    const link = target && `${card.kind === "scope" ? "lies inside" : "keeps"} ${target}`;
    return [state, link, name].filter(Boolean).join("; ");
  }
  if (kind === "note" && target) return `inherits from ${target}`;
  if (kind === "note" || kind === "code") return text;
  if (kind === "miss") return `${name} ${text}`;
  if (kind === "absent") return `${name} is ${text}`;
  const value = row.isFunction
    ? `the function ${text}${target ? `, which ${arrow.verb === "keeps" ? "keeps" : "settles"} ${target}` : ""}`
    : (target ?? text);
  const verb = kind === "result" || card.kind === "queue" ? "" : "holds";
  return [name.trim(), aside && `(${aside})`, verb, value].filter(Boolean).join(" ");
}
