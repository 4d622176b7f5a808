// The picture in words, for screen readers.
import type { Step } from "../../trace/model.ts";
import { isChanged, type Card, type Row } from "./cards.ts";

/** Boxes with the same title are numbered, so that the words tell them apart as the arrows do. */
export function namesOf(pictures: Card[][]): Map<number, string> {
  const cards = new Map(pictures.flat().map((card) => [card.id, card]));
  const groups = Map.groupBy(cards.values(), ({ kind, title }) => {
    return kind === "scope" ? `${title} scope` : kind === "function" ? `function ${title}` : title;
  });
  return new Map(
    [...groups].flatMap(([name, alike]) =>
      alike.map(({ id }, index) => [id, alike.length > 1 ? `${name} ${index + 1}` : `the ${name}`]),
    ),
  );
}

/** One sentence for each card. */
export function describe(cards: Card[], names: Map<number, string>, before?: Card[]): string[] {
  return cards.map((card) => {
    const facts = card.rows.flatMap((row) => {
      const fact = factOf(row, card, names);
      return fact ? fact + (isChanged(row, card, before) ? " (changed)" : "") : [];
    });
    const name = names.get(card.id)?.replace(/^the /, "The ");
    const nothing = card.kind === "function" ? "keeps no scope but the module's" : "empty";
    return `${name}: ${facts.join("; ") || nothing}.`;
  });
}

function factOf({ kind, name, text, arrow }: Row, card: Card, names: Map<number, string>): string {
  const target = arrow && names.get(arrow.to);
  if (kind === "title")
    return target ? `${card.kind === "scope" ? "lies inside" : "keeps"} ${target}` : "";
  if (kind === "prototype") return `inherits from ${target}`;
  if (kind === "state" || kind === "code") return text;
  const value =
    kind === "function"
      ? `the function ${text}${target ? `, which keeps ${target}` : ""}`
      : (target ?? text);
  if (/^(returns|throws|yields|receives)$/.test(name)) return `${name} ${value}`;
  return name ? `${name} holds ${value}` : `holds ${value}`;
}

export function headline({ event, line }: Step): string {
  return {
    start: `Line ${line} is about to run`,
    continue: `Line ${line} goes on`,
    yield: `The generator pauses at line ${line}`,
    await: `Line ${line} waits`,
    resume: `Line ${line} resumes`,
    return: `The call returns at line ${line}`,
    throw: `Line ${line} throws`,
    idle: "Nothing is running",
    end: "The run is over",
  }[event];
}
