import type { Run } from "../../diagram/stepper/run.ts";
import { recordCheck } from "../../runner/record/record-check.ts";
import { record } from "../../runner/record/record.ts";
import type { Job } from "../../runner/run.ts";
import { fileName } from "../../runner/sources/paths.ts";
import type { RecordingError } from "../../trace/model.ts";
import type { Operation, StepperOptions } from "./model.ts";

/** Records a job and opens the stepper on it, or else says why not. */
export async function stepThrough(
  job: Job,
  { prototypes, ...options }: StepperOptions,
  { signal, isCurrent }: Operation,
): Promise<RecordingError | undefined> {
  const isExercise = job.entry !== job.edited;
  // The stepper downloads while the code is being recorded.
  const [recorded, { openStepper }] = await Promise.all([
    isExercise ? recordCheck(job, signal) : record(job, {}, signal),
    import("../../diagram/stepper/open.ts"),
  ]);
  if ("reason" in recorded) return recorded;
  const { ending, about, at } = recorded;
  const recording = { ...recorded.recording, prototypes };
  const title = [fileName(job.edited), about ?? []].flat().join(", ");
  const code = job.sources[job.edited] ?? "";
  // An answer's steps come from its checks, which a link does not hold.
  const links: Run["links"] = isExercise
    ? undefined
    : async (moment) => (await import("./links.ts")).linksTo(job.edited, code, moment);
  if (isCurrent()) openStepper({ recording, code, title, ending, at, links, ...options });
  return undefined;
}
