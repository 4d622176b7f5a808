import type { Recording } from "../../trace/model.ts";
import { html, type Html } from "../html.ts";
import { keyOf } from "../legend.ts";

/** All of the stepper that is the same in every step. */
export function frameOf({ steps }: Recording, title: string, hasTimeline: boolean): Html {
  const views = html`<div class="wo-views" role="group" aria-label="View">
    <button type="button" value="scopes">Scopes</button>
    <button type="button" value="timeline">Timeline</button>
  </div>`;
  const queues = (["microtasks", "timers"] as const)
    .filter((queue) => steps.some((step) => step[queue].length > 0))
    .map((queue) => readout(queue, queue));

  return html`<div class="wo-top">
    <h2>${title}</h2>
    <p class="wo-hint">Click a line to run to it. ← and → step.</p>
    ${hasTimeline && views}
    <button type="button" class="wo-close">Close</button>
  </div>
  <div class="wo-source" role="group" aria-label="Code. The up and down arrows choose a line."></div>
  <div class="wo-drawn">
    <div class="wo-view" role="group" aria-label="Picture" tabindex="0"></div>
    ${keyOf(steps)}
    ${queues.length > 0 && html`<div class="wo-waiting">${queues}</div>`}
  </div>
  <div class="wo-so-far">${readout("stack", "call stack")}${readout("printed", "output so far")}</div>
  <div class="wo-controls">
    <button type="button" class="wo-previous" aria-label="Previous step">Previous</button>
    <button type="button" class="wo-next" aria-label="Next step" autofocus>Next</button>
    <button type="button" class="wo-over" title="Shift and →">Step over</button>
    <input type="range" min="1" max="${steps.length}" value="1" aria-label="Step">
    <p role="status"></p>
  </div>`;
}

/** It may scroll, so it can take the focus. */
function readout(name: string, label: string): Html {
  return html`<div class="wo-readout"><p aria-hidden="true">${label}</p><div class="wo-${name}" role="group" aria-label="${label}" tabindex="0"></div></div>`;
}
