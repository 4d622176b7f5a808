import { html, type Html } from "../html.ts";
import type { Run } from "./run.ts";
import { shareMenu } from "./share.ts";

/** All of the stepper that is the same in every step. */
export function frameOf({ recording, title, view, links, isEmbedded }: Run): Html {
  const { steps, crossings } = recording;
  const views = html`<div class="wo-views" role="group" aria-label="View">
    <button type="button" value="scopes">Scopes</button>
    <button type="button" value="timeline">Timeline</button>
  </div>`;
  const prototypes = html`<label class="wo-prototypes"><input type="checkbox"${recording.prototypes && " checked"}>Prototypes</label>`;
  const hasPrototypes = steps.some(({ boxes }) => boxes.some((box) => box.inherits !== undefined));
  const hasQueues = steps.some(({ microtasks, timers }) => microtasks.length + timers.length > 0);

  return html`<div class="wo-top">
    <h2>${title}</h2>
    ${hasPrototypes && prototypes}
    ${(crossings.length > 0 || view === "timeline") && views}
    ${shareMenu(links !== undefined)}
    ${!isEmbedded && html`<button type="button" class="wo-close">Close</button>`}
  </div>
  <div class="wo-source" role="group" aria-label="Code. The up and down arrows choose a line."></div>
  <p class="wo-status" role="status"></p>
  <div class="wo-drawn">
    <div class="wo-view" role="group" aria-label="Picture" aria-description="Plus and minus zoom. Enter moves to its values." tabindex="0"></div>
    ${hasQueues && html`<div class="wo-waiting"></div>`}
    <div class="wo-tools">
      <div class="wo-legend"></div>
      <div class="wo-zoom" role="group" aria-label="Zoom">
        <button type="button" value="-" aria-label="Zoom out">−</button>
        <button type="button" value="0" title="Show the whole picture">Fit</button>
        <button type="button" value="+" aria-label="Zoom in">+</button>
      </div>
    </div>
  </div>
  <div class="wo-so-far">
    <p aria-hidden="true">output</p>
    <div class="wo-printed" role="group" aria-label="output so far" tabindex="0"></div>
  </div>
  <div class="wo-controls">
    <button type="button" class="wo-previous" aria-label="Previous step">Previous</button>
    <button type="button" class="wo-next" aria-label="Next step" autofocus>Next</button>
    <button type="button" class="wo-over" title="Shift and →">Step over</button>
    <input type="range" min="1" max="${steps.length}" value="1" aria-label="Step">
    <p class="wo-tip">Click a line, a value or an output to go to its step.</p>
  </div>`;
}
