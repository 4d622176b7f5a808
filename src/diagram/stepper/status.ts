// What the stepper says about a step, beside its picture.
import type { Recording, Step } from "../../trace/model.ts";
import type { Part } from "../explain/sentence.ts";
import { html, type Html } from "../html.ts";

export function countOf({ steps, isCut }: Recording, index: number): string {
  const [number, total] = [index + 1, steps.length].map((each) => each.toLocaleString("en-GB"));
  return `Step ${number} of ${isCut ? "the first " : ""}${total}`;
}

/** `unseen` is for screen readers: the others have it in the listing or the output. */
export function statusOf(count: string, parts: Part[], unseen = ""): Html {
  const sentence = parts.map((part) =>
    typeof part === "string" ? part : html`<code>${part.code}</code>`,
  );
  return html`<span class="wo-count">${count}</span> <span class="wo-sentence">${sentence}</span><span class="wo-words"> ${unseen}</span>`;
}

/** For the timeline. The other view draws them. */
export function queuesOf(step: Step): Html {
  return html`${(["microtasks", "timers"] as const).map((queue) => {
    const jobs = step[queue].map((job) => html`<li>${job}</li>`);
    const list = jobs.length > 0 ? html`<ol role="list">${jobs}</ol>` : html`<i>none</i>`;
    return html`<p aria-hidden="true">${queue}</p><div role="group" aria-label="${queue}" tabindex="0">${list}</div>`;
  })}`;
}
