// A drawing as part of a page, with its words and its key.
import { html, type Html } from "../html.ts";
import { pageTheme, type Drawing } from "../theme.ts";
import type { Arrow, Card } from "./card.ts";
import { describe } from "./describe.ts";
import { arrowStyle } from "./svg.ts";

/** On a wide page the text grows to the size of the listing's. */
const enlargement = 1.1;

export function svgOf({ bounds, shapes }: Drawing, className = ""): Html {
  const { x, y, width, height } = bounds;
  const size = (length: number): number => Math.round(length * enlargement);
  return html`<svg class="${className}" viewBox="${x} ${y} ${width} ${height}" width="${size(width)}" height="${size(height)}" aria-hidden="true">${shapes}</svg>`;
}

export function wordsOf(cards: Card[]): Html {
  return html`<ul class="wo-words">${itemsOf(cards)}</ul>`;
}

export function itemsOf(cards: Card[]): Html[] {
  return describe(cards).map((each) => html`<li>${each}</li>`);
}

/** The kinds of arrow that a picture has. */
export function verbsOf(cards: Card[]): Arrow["verb"][] {
  const used = cards.flatMap(({ rows }) => rows.map(({ arrow }) => arrow?.verb));
  return (["holds", "keeps", "inherits"] as const).filter((verb) => used.includes(verb));
}

export function keyOf(cards: Card[]): Html {
  const samples = verbsOf(cards).map((verb) => {
    const [colour, stroke] = arrowStyle({ verb }, pageTheme);
    return html`<span><svg width="26" height="8"><path ${stroke} d="M20 4H2"/><path fill="${colour}" d="M26 4L19 .5v7z"/></svg>${verb}</span>`;
  });
  const label = cards.flatMap(({ rows }) => /(?<= )#\S+$/.exec(rows[0].text) ?? [])[0];
  return html`<p class="wo-key" aria-hidden="true">${samples}${label && html`<span>${label} means the box with that label</span>`}</p>`;
}
