// The editor loads this, but does not wait for the recorder or the stepper.
import { loadFailure } from "../../browser/support.ts";
import { lineButton } from "../../browser/dom.ts";
import type { Notice } from "../notice.ts";
import { compiler } from "../../runner/compile/client.ts";
import type { Job } from "../../runner/run.ts";
import type { StepperOptions, Operation } from "./model.ts";

const quietMs = 1000;

/** The options that a figure's fence has for its pictures. */
export function stepperOptionsOf(figure: Element): StepperOptions {
  const has = (option: string): boolean =>
    figure.querySelector(`:scope > .wo-bar .wo-step[data-${option}]`) !== null;
  return { prototypes: has("prototypes"), view: has("timeline") ? "timeline" : "scopes" };
}

/** For when the network is idle, so that the first picture comes sooner. `step` reports a failure. */
export function preloadStepper(): void {
  void Promise.allSettled([
    import("./step-through.ts"),
    import("../../diagram/stepper/open.ts"),
    compiler.call("loadRewriter"),
  ]);
}

/** What the part of the page that asks for the steps provides. */
interface Host {
  notice: Notice;
  /** What to say while a recording takes long. */
  waiting: string;
  goToLine?: (line: number) => void;
  /** Runs the code unrecorded, and reports on it as Run does. */
  runInstead?: () => Promise<void>;
}

/** Opens the stepper on a run of the job. Code that cannot be recorded is run, with the reason. */
export async function step(
  job: Job,
  options: StepperOptions,
  operation: Operation,
  { notice, waiting, goToLine, runInstead }: Host,
): Promise<void> {
  const slow = setTimeout(() => operation.isCurrent() && notice.tell(waiting), quietMs);
  const loading = import("./step-through.ts");
  // Asking for both at once saves a round trip. If this one fails, the recording will say so.
  compiler.call("loadRewriter").catch(() => {});
  const refusal = await loading
    .then(({ stepThrough }) => stepThrough(job, options, operation))
    .catch(() => ({ reason: loadFailure("The stepper"), line: undefined }));
  clearTimeout(slow);
  if (!operation.isCurrent()) return;
  notice.clear();
  if (!refusal || operation.signal.aborted) return;
  const { reason, line } = refusal;
  const where = line ? [" See ", goToLine ? lineButton(line, goToLine) : `line ${line}`, "."] : [];
  notice.show(`There are no steps to show. ${reason}`, ...where);
  await runInstead?.();
}
