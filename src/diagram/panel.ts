// What goes under an example's output: a picture, and the way to the steps at `address`.
import type { Recording } from "../trace/model.ts";
import { html, type Html } from "./html.ts";
import { keyOf } from "./legend.ts";
import { picturesOf } from "./scopes/pictures.ts";
import { drawTimeline } from "./timeline/draw.ts";

/** A longer timeline would bury the prose. */
const maxTurns = 40;

export function scopesPanel(recording: Recording, address: string): Html {
  const line = recording.steps[recording.shown]?.line;
  const label = `the scopes ${line ? `at line ${line}` : "at the end"}`;
  const { still } = picturesOf(recording);
  return html`<div class="wo-diagram" role="group" aria-label="Scope diagram" data-pagefind-ignore>${bar(label, address, "scopes")}<div class="wo-picture">${still}</div>${keyOf(recording.steps)}</div>`;
}

export function timelinePanel(recording: Recording, address: string): Html {
  return html`<div class="wo-diagram" role="group" aria-label="Timeline" data-pagefind-ignore>${bar("the timeline", address, "timeline")}${drawTimeline(recording, { maxTurns })}</div>`;
}

function bar(label: string, address: string, view: string): Html {
  return html`<div class="wo-diagram-bar"><p class="wo-label">${label}</p><button type="button" data-recording="${address}" data-view="${view}" aria-haspopup="dialog">Step through</button></div>`;
}
