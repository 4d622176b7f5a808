import { openStepper } from "../../diagram/stepper/open.ts";
import type { Refusal } from "../../trace/model.ts";
import type { Job } from "../run.ts";
import { fileName } from "../sources.ts";
import type { Showing, Turn } from "./model.ts";
import { recordCheck } from "./record-check.ts";
import { record } from "./record.ts";

/** Records a job and opens the stepper on it, or else says why not. */
export async function stepThrough(
  job: Job,
  { prototypes, view }: Showing,
  { signal, isCurrent }: Turn,
): Promise<Refusal | undefined> {
  const isExercise = job.entry !== job.edited;
  const recorded = await (isExercise
    ? recordCheck(job, signal)
    : record(job, { prototypes }, signal));
  if ("reason" in recorded) return recorded;
  const { recording, ending, about } = recorded;
  const title = [fileName(job.edited), about ?? []].flat().join(", ");
  const code = job.sources[job.edited] ?? "";
  if (isCurrent()) openStepper({ recording, code, title, ending, view });
  return undefined;
}
