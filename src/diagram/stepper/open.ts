import type { Mark, Recording, Step } from "../../trace/model.ts";
import { stepThatSet, variableAt } from "../explain/find.ts";
import type { Card } from "../scopes/card.ts";
import { Steps } from "../scopes/steps.ts";
import { turnAt } from "../timeline/turns.ts";
import { compilerOnly } from "./compiler-only.ts";
import { connectControls } from "./controls.ts";
import { showDialog } from "./dialog.ts";
import { frameOf } from "./frame.ts";
import { showListing, type Word } from "./listing.ts";
import { causeOfFailure, runTo } from "./moves.ts";
import { showOutput } from "./output.ts";
import type { Moment, Run } from "./run.ts";
import { connectShare } from "./share.ts";
import { countOf, queuesOf, statusOf } from "./status.ts";
import { scopesView, timelineView } from "./views.ts";

const cutShort = "The recording stops here, but the run went on.";
/** In pixels: the shape of a saved picture, which suits a slide. */
const slide = { width: 800, height: 500 };

/** Shows the steps of a run over the page. Closing gives the focus back to whatever had it. */
export function openStepper(run: Run): void {
  const { code, title, ending, at = 0 } = run;
  const explained = new Steps(run.recording);
  const cause = causeOfFailure(run.recording.steps);
  const recording = stoppedAt(cause, run.recording);
  const { steps, isCut } = recording;
  const lastWords = [isCut && cutShort, ending].filter(Boolean).join(" ");
  const lines = code.split("\n");
  const dialog = showDialog(title, frameOf({ ...run, recording }), run.isEmbedded);
  const part = (selector: string): HTMLElement => dialog.querySelector(selector) as HTMLElement;
  const prototypes = dialog.querySelector<HTMLInputElement>(".wo-prototypes input");

  let view = run.view ?? "scopes";
  let drawTimeline: ((index: number) => void) | undefined;
  let pointed: Mark | undefined;
  let shown = NaN;

  const position = connectControls(dialog, steps, show);
  const markLine = showListing(part(".wo-source"), code, steps, {
    runTo: (line) => position.goTo(runTo(steps, position.index, line)),
    point,
  });
  const print = showOutput(part(".wo-printed"), recording, position.goTo);
  const drawScopes = scopesView(part(".wo-drawn"), (value) =>
    position.goTo(stepThatSet(recording, position.index, value)),
  );
  const now = (): Moment => ({
    at: position.index,
    view,
    prototypes: prototypes?.checked ?? false,
  });
  const cards = (): Card[] => explained.cardsAt(position.index, { ...now(), pointed });

  function show(): void {
    const { index } = position;
    const step = steps[index] as Step;
    const { parts, line } = explained.explanationAt(index);
    const note = index === steps.length - 1 ? lastWords : "";
    const count = countOf(recording, index);
    const unseen = note || (step.line ? `Line ${step.line}: ${lines[step.line - 1]?.trim()}` : "");
    part(".wo-status").innerHTML = statusOf(
      count,
      index === 0 ? [...parts, ...compilerOnly(code)] : parts,
      unseen,
    ).markup;
    part("[type=range]").setAttribute("aria-valuetext", count);
    dialog.dataset.event = step.event;
    print(index, note, cause < index ? cause : -1);
    markLine(step, line);
    pointed = undefined;
    if (drawTimeline) {
      const queues = dialog.querySelector(".wo-waiting");
      if (queues) queues.innerHTML = queuesOf(step).markup;
      drawTimeline(index);
    } else drawScopes(cards(), Math.abs(index - shown) === 1);
    shown = index;
  }

  function point(word?: Word): boolean {
    const variable =
      word && !drawTimeline ? variableAt(recording, position.index, word) : undefined;
    if (variable?.box !== pointed?.box || variable?.slot !== pointed?.slot) {
      pointed = variable;
      drawScopes(cards(), false);
    }
    return variable !== undefined;
  }

  const viewButtons = dialog.querySelectorAll<HTMLButtonElement>(".wo-views > button");
  function showView(index = position.index): void {
    dialog.dataset.view = view;
    for (const button of viewButtons) button.ariaPressed = `${button.value === view}`;
    drawTimeline = view === "timeline" ? timelineView(part(".wo-view"), recording) : undefined;
    position.goTo(index);
  }
  for (const button of viewButtons) {
    button.addEventListener("click", () => {
      view = button.value as typeof view;
      showView();
    });
  }
  prototypes?.addEventListener("change", show);
  connectShare(part(".wo-share") as HTMLDetailsElement, run, now, async () => {
    const { cardsSvg, timelineSvg } = await import("../standalone.ts");
    if (drawTimeline) return timelineSvg(recording, turnAt(recording, position.index));
    return cardsSvg(cards(), slide, part(".wo-sentence").textContent);
  });
  showView(at);

  const refit = (): void => showView();
  addEventListener("resize", refit);
  dialog.addEventListener("close", () => removeEventListener("resize", refit));
}

/** If nothing follows a fatal throw, it is the last step: the end would show an empty stack. */
function stoppedAt(cause: number, recording: Recording): Recording {
  const [thrown, end, ...more] = cause < 0 ? [] : recording.steps.slice(cause);
  const isLast = thrown && more.length === 0 && end?.printed === thrown.printed;
  return isLast ? { ...recording, steps: recording.steps.slice(0, -1) } : recording;
}
