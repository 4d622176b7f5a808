// What the stepper says about a step, beside its picture.
import type { Call, Recording, Step } from "../../trace/model.ts";
import { headline } from "../scopes/describe.ts";
import { html, type Html } from "../html.ts";

const maxCalls = 50;
const longestOutput = 10_000;

export function countOf({ steps, isCut }: Recording, index: number): string {
  const [number, total] = [index + 1, steps.length].map((each) => each.toLocaleString("en-GB"));
  return `Step ${number} of ${isCut ? "the first " : ""}${total}`;
}

export function statusOf(recording: Recording, index: number, unseen = ""): Html {
  const step = recording.steps[index] as Step;
  return html`<span class="wo-count">${countOf(recording, index)}</span> ${headline(step)}<span class="wo-words">. ${unseen}</span>`;
}

/** Innermost first. A function that calls itself from one line is listed once, with a count. */
export function stackOf({ stack }: Step): Html {
  const runs: (Call & { count: number })[] = [];
  for (const call of stack.toReversed()) {
    const last = runs.at(-1);
    if (last?.name === call.name && last.line === call.line) last.count++;
    else runs.push({ ...call, count: 1 });
  }
  const items = runs.slice(0, maxCalls).map(({ name, line, count }) => {
    return html`<li>${name}${count > 1 && ` ×${count}`} ${line && html`<i>line ${line}</i>`}</li>`;
  });
  return listOf(runs.length > maxCalls ? [...items, html`<li>…</li>`] : items, "empty");
}

export function queueOf(jobs: string[]): Html {
  return listOf(
    jobs.map((job) => html`<li>${job}</li>`),
    "none",
  );
}

function listOf(items: Html[], otherwise: string): Html {
  return items.length > 0 ? html`<ol role="list">${items}</ol>` : html`<i>${otherwise}</i>`;
}

export function outputOf({ output }: Recording, { printed }: Step, ending?: string): Html {
  const start = Math.max(printed - longestOutput, 0);
  return html`<samp>${start > 0 && "…"}${output.slice(start, printed)}</samp>${ending && html`<p class="wo-ending">${ending}</p>`}`;
}
