import type { Step } from "../trace/model.ts";
import { html, type Html } from "./html.ts";

/** What each sort of arrow means. */
export function keyOf(steps: Step[]): Html {
  const inherits = steps.some(({ boxes }) => boxes.some((box) => box.inherits !== undefined));
  const samples = ["holds", "keeps", ...(inherits ? ["inherits"] : [])].map(
    (verb) =>
      html`<span><svg class="wo-${verb}" width="26" height="8"><path class="wo-shaft" d="M20 4H2"/><path d="M26 4L19 .5v7z"/></svg>${verb}</span>`,
  );
  return html`<p class="wo-key" aria-hidden="true">${samples}</p>`;
}
