// The editor loads this. The recorder and the stepper come only when a reader asks for the steps.
import { loadFailure } from "../../browser/support.ts";
import { lineButton } from "../../browser/dom.ts";
import type { Notice } from "../notice.ts";
import type { Job } from "../../runner/run.ts";
import type { StepperOptions, Operation } from "./model.ts";

const quietMs = 1000;

/** The options that a figure's fence has for its pictures. */
export function stepperOptionsOf(figure: Element): StepperOptions {
  const has = (option: string): boolean =>
    figure.querySelector(`:scope > .wo-bar .wo-step[data-${option}]`) !== null;
  return { prototypes: has("prototypes"), view: has("timeline") ? "timeline" : "scopes" };
}

interface Place {
  notice: Notice;
  goToLine: (line: number) => void;
  /** What to say while a recording takes long. */
  waiting: string;
  /** Runs the code unrecorded, and reports on it as Run does. */
  runInstead: () => Promise<void>;
}

/** Opens the stepper on a run of the job. Code that cannot be recorded is run, with the reason. */
export async function step(
  job: Job,
  showing: StepperOptions,
  turn: Operation,
  place: Place,
): Promise<void> {
  const { notice, goToLine, waiting, runInstead } = place;
  const slow = setTimeout(() => turn.isCurrent() && notice.tell(waiting), quietMs);
  const refusal = await import("./step-through.ts").then(
    ({ stepThrough }) => stepThrough(job, showing, turn),
    () => ({
      reason: loadFailure("The stepper"),
      line: undefined,
    }),
  );
  clearTimeout(slow);
  if (!turn.isCurrent()) return;
  notice.clear();
  if (!refusal || turn.signal.aborted) return;
  const where = refusal.line ? [" See ", lineButton(refusal.line, goToLine), "."] : [];
  notice.show(`There are no steps to show. ${refusal.reason}`, ...where);
  await runInstead();
}
