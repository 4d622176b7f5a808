import type { Recording, Step } from "../../trace/model.ts";
import type { Html } from "../html.ts";
import { connectControls } from "./controls.ts";
import { frameOf } from "./frame.ts";
import { showListing } from "./listing.ts";
import { runTo } from "./moves.ts";
import { countOf, outputOf, queueOf, stackOf, statusOf } from "./state.ts";
import layout from "./layout.css?inline";
import parts from "./parts.css?inline";
import { scopesView, timelineView, type View } from "./views.ts";

export interface Run {
  recording: Recording;
  /** The code whose lines the recording counts. */
  code: string;
  title: string;
  /** A sentence on how the run ended, if it did not simply finish. */
  ending?: string;
  view?: "scopes" | "timeline";
  /** The index of the step to open at. */
  at?: number;
}

const cutShort = "The recording stops here, but the run went on.";

/** Shows the steps of a run over the page. Closing gives the focus back to whatever had it. */
export function openStepper({
  recording,
  code,
  title,
  ending,
  view = "scopes",
  at = 0,
}: Run): void {
  const { steps, crossings, isCut } = recording;
  const lastWords = [isCut && cutShort, ending].filter(Boolean).join(" ");
  const lines = code.split("\n");
  const frame = frameOf(recording, title, crossings.length > 0 || view === "timeline");
  const dialog = showDialog(title, frame);
  const part = (selector: string): HTMLElement => dialog.querySelector(selector) as HTMLElement;

  const position = connectControls(dialog, steps, show);
  const markLine = showListing(part(".wo-source"), code, steps, (line) =>
    position.goTo(runTo(steps, position.index, line)),
  );
  let draw: View;

  function show(): void {
    const { index } = position;
    const step = steps[index] as Step;
    const note = index === steps.length - 1 ? lastWords : "";
    const contents = {
      "[role=status]": statusOf(recording, index, note || lines[(step.line ?? 0) - 1]?.trim()),
      ".wo-stack": stackOf(step),
      ".wo-printed": outputOf(recording, step, note),
      ".wo-microtasks": queueOf(step.microtasks),
      ".wo-timers": queueOf(step.timers),
    };
    for (const [selector, { markup }] of Object.entries(contents)) {
      for (const element of dialog.querySelectorAll(selector)) element.innerHTML = markup;
    }
    part("input").setAttribute("aria-valuetext", countOf(recording, index));
    part(".wo-printed").scrollTop = part(".wo-printed").scrollHeight;
    markLine(step);
    draw(index);
  }

  const buttons = dialog.querySelectorAll<HTMLButtonElement>(".wo-views > button");
  function choose(name: string): void {
    dialog.dataset.view = name;
    for (const button of buttons) button.setAttribute("aria-pressed", `${button.value === name}`);
    draw = (name === "timeline" ? timelineView : scopesView)(part(".wo-view"), recording);
    position.goTo(position.index);
  }
  for (const button of buttons) button.addEventListener("click", () => choose(button.value));
  choose(view);
  position.goTo(at);

  const refit = (): void => choose(dialog.dataset.view ?? view);
  addEventListener("resize", refit);
  dialog.addEventListener("close", () => removeEventListener("resize", refit));
}

function showDialog(title: string, frame: Html): HTMLDialogElement {
  // An impatient second click must not leave two open.
  document.querySelector<HTMLDialogElement>(".wo-stepper[open]")?.close();
  const dialog = document.createElement("dialog");
  dialog.className = "wo-stepper";
  dialog.setAttribute("aria-label", `Step through ${title}`);
  // Astro would put an imported style sheet into every page, though few readers need it.
  dialog.innerHTML = `<style>${layout}${parts}</style>${frame.markup}`;
  dialog.querySelector(".wo-close")?.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
