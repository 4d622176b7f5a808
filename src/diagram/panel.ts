// What goes under an example's output: a picture, and the way to the steps at `address`.
import type { Recording } from "../trace/model.ts";
import { html, type Html } from "./html.ts";
import { pageTheme, type Drawing } from "./theme.ts";
import { keyOf, svgOf, wordsOf } from "./scopes/picture.ts";
import { stillCards } from "./scopes/steps.ts";
import { draw } from "./scopes/svg.ts";
import { drawTimeline } from "./timeline/draw.ts";

/** A longer timeline would bury the prose. */
const maxTurns = 40;
/** In pixels: what a phone, and a column of the book, can show with the text still legible. */
const widths = { narrow: 350, wide: 590 };

/** The picture is drawn for both widths, between which the styles choose. */
export function scopesPanel(recording: Recording, address: string): Html {
  const line = recording.steps[recording.shown]?.line;
  const label = `the scopes ${line ? `at line ${line}` : "at the end"}`;
  const cards = stillCards(recording);
  const drawAt = (width: number): Drawing =>
    draw(cards, { theme: pageTheme, room: { width, height: Infinity } });
  const wide = drawAt(widths.wide);
  const pictures =
    wide.bounds.width > widths.narrow
      ? [svgOf(wide, "wo-if-wide"), svgOf(drawAt(widths.narrow), "wo-if-narrow")]
      : svgOf(wide);
  return html`<div class="wo-diagram" role="group" aria-label="Scope diagram" data-pagefind-ignore>${bar(label, address, "scopes")}<div class="wo-picture">${pictures}${wordsOf(cards)}</div>${keyOf(cards)}</div>`;
}

export function timelinePanel(recording: Recording, address: string): Html {
  return html`<div class="wo-diagram" role="group" aria-label="Timeline" data-pagefind-ignore>${bar("the timeline", address, "timeline")}${drawTimeline(recording, { maxTurns })}</div>`;
}

function bar(label: string, address: string, view: string): Html {
  return html`<div class="wo-diagram-bar"><p class="wo-label">${label}</p><button type="button" data-recording="${address}" data-view="${view}" aria-haspopup="dialog">Step through</button></div>`;
}
