import { openStepper } from "../../diagram/stepper/open.ts";
import type { RecordingError } from "../../trace/model.ts";
import type { Job } from "../../runner/run.ts";
import { fileName } from "../../runner/sources/paths.ts";
import type { StepperOptions, Operation } from "./model.ts";
import { recordCheck } from "../../runner/record/record-check.ts";
import { record } from "../../runner/record/record.ts";

/** Records a job and opens the stepper on it, or else says why not. */
export async function stepThrough(
  job: Job,
  { prototypes, view }: StepperOptions,
  { signal, isCurrent }: Operation,
): Promise<RecordingError | undefined> {
  const isExercise = job.entry !== job.edited;
  const recorded = await (isExercise
    ? recordCheck(job, signal)
    : record(job, { prototypes }, signal));
  if ("reason" in recorded) return recorded;
  const { ending, about, at } = recorded;
  const recording = { ...recorded.recording, prototypes };
  const title = [fileName(job.edited), about ?? []].flat().join(", ");
  const code = job.sources[job.edited] ?? "";
  if (isCurrent()) openStepper({ recording, code, title, ending, view, at });
  return undefined;
}
