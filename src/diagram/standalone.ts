// Pictures as SVG files that need no style sheet, font or script: for slides, READMEs and e-books.
import type { Recording } from "../trace/model.ts";
import { html } from "./html.ts";
import { fileTheme as theme, proseWidth, wrap, type Drawing } from "./theme.ts";
import type { Card } from "./scopes/card.ts";
import { describe } from "./scopes/describe.ts";
import { verbsOf } from "./scopes/picture.ts";
import { stillCards } from "./scopes/steps.ts";
import { arrowStyle, draw } from "./scopes/svg.ts";
import { timelineDrawing } from "./timeline/svg.ts";

const margin = 10;
const lineHeight = 17;
const keyEntryWidth = 90;

/** The picture that a page shows under a fence with `trace`. */
export function scopesSvg(recording: Recording, width = 590): string {
  return cardsSvg(stillCards(recording), { width, height: Infinity });
}

/** The timeline, as far as the turn at index `last`. */
export function timelineSvg(recording: Recording, last?: number): string {
  const lanes = recording.lanes.map(({ name }) => name).join("; ");
  return fileOf(timelineDrawing(recording, last), "Timeline", `Who runs when: ${lanes}.`);
}

export function cardsSvg(
  cards: Card[],
  room: { width: number; height: number },
  caption = "",
  scales = [1],
): string {
  const { bounds, shapes } = draw(cards, { theme, room, scales });
  const verbs = verbsOf(cards);
  const width = Math.max(bounds.width, verbs.length * keyEntryWidth, caption ? 360 : 0);
  let y = bounds.y + bounds.height + (verbs.length > 0 ? lineHeight : 0);
  const key = verbs.map((verb, index) => {
    const [colour, stroke] = arrowStyle({ verb }, theme);
    return html`<g transform="translate(${index * keyEntryWidth} ${y - 8})"><path ${stroke} d="M20 4H2"/><path fill="${colour}" d="M26 4L19 .5v7z"/><text x="31" y="8" fill="${theme.muted}">${verb}</text></g>`;
  });
  const lines = wrap(caption, Math.floor(width / proseWidth("n"))).map(
    (line) => html`<text y="${(y += lineHeight) + 4}">${line}</text>`,
  );
  const drawing = {
    bounds: { ...bounds, width, height: y + 6 - bounds.y },
    shapes: html`${shapes}<g font-family="${theme.prose}" font-size="12" fill="${theme.text}">${key}${lines}</g>`,
  };
  return fileOf(drawing, "Scope diagram", describe(cards).join(" "));
}

function fileOf({ bounds, shapes }: Drawing, title: string, description: string): string {
  const [x, y] = [bounds.x - margin, bounds.y - margin];
  const [width, height] = [bounds.width + 2 * margin, bounds.height + 2 * margin];
  const { markup } =
    html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" role="img" xml:space="preserve"><title>${title}</title><desc>${description}</desc><rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${theme.paper}"/>${shapes}</svg>`;
  // A program's text may hold characters that XML cannot spell.
  return markup.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
}
