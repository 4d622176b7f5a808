import type { Recording } from "../trace/model.ts";
import { html, type Html } from "./html.ts";
import { headline } from "./describe.ts";
import type { Film } from "./stepper.ts";

const key = html`<p class="wo-key" aria-hidden="true">${["holds", "keeps"].map(
  (verb) =>
    html`<span><svg class="wo-${verb}" width="26" height="8"><path class="wo-shaft" d="M20 4H2"/><path d="M26 4L19 .5v7z"/></svg>${verb}</span>`,
)}</p>`;

/** What goes under an example's output: one step, and the way to the rest at `address`. */
export function panel({ steps, shown }: Recording, still: Html, address: string): Html {
  const line = steps[shown]?.line;
  const moment = line ? `at line ${line}` : "at the end";
  return html`<div class="wo-diagram" role="group" aria-label="Scope diagram" data-pagefind-ignore><div class="wo-diagram-bar"><p class="wo-label">the scopes <span class="wo-still">${moment}</span></p><button type="button" data-recording="${address}">Step through</button></div><div class="wo-picture wo-still">${still}</div>${key}</div>`;
}

/** Every step is drawn now, so that the browser needs no layout code. */
export function film({ steps, output }: Recording, pictures: Html[][], code: string): Film {
  const lines = code.split("\n");
  const pieces = new Map<string, number>();
  const frames = steps.map((step, index) => ({
    headline: headline(step),
    line: step.line,
    code: lines[(step.line ?? 0) - 1]?.trim() ?? "",
    stack: step.stack.map(({ name }) => name),
    printed: step.printed,
    picture: (pictures[index] ?? []).map(({ markup }) => pieces.getOrInsert(markup, pieces.size)),
  }));
  return { frames, pieces: [...pieces.keys()], output };
}
