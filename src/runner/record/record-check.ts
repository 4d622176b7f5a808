import type { CheckResult } from "../../exercise/host.ts";
import { comparison, firstFailure } from "../../exercise/results.ts";
import type { RecordingError, Step } from "../../trace/model.ts";
import { compiler } from "../compile/client.ts";
import { run, type Job } from "../run.ts";
import { record, type Recorded } from "./record.ts";

/** A check that is still going after this long is taken to be stuck. */
const checkTimeoutMs = 2000;

/** Records an answer as its first failing check calls it or, if none fails, its first check. */
export async function recordCheck(
  job: Job,
  signal: AbortSignal,
): Promise<Recorded | RecordingError> {
  async function recordOnly(
    checks: CheckResult[],
    about: string,
  ): Promise<Recorded | RecordingError> {
    const titles = checks.map(({ title }) => title);
    const recorded = await record(job, { checks: titles }, signal);
    if ("reason" in recorded) return recorded;
    return { ...atFailure(recorded), about: `${about} “${titles.at(-1)}”` };
  }

  const checks = await runChecks(job, signal);
  // With no result to go by, the error comes before the first check.
  if (checks.length === 0) return record(job, {}, signal);
  const failed = firstFailure(checks);
  if (failed) {
    const alone = await recordOnly([failed], "failing");
    if ("reason" in alone || alone.checks?.[0]?.state !== "passed") return alone;
    // It passes by itself. Either it was only slow, or the earlier checks left something behind.
    if (failed.state === "failed") {
      return recordOnly(checks.slice(0, checks.indexOf(failed) + 1), "every check until it fails");
    }
  }
  return recordOnly(checks.slice(0, 1), "passing");
}

async function runChecks(job: Job, signal: AbortSignal): Promise<CheckResult[]> {
  // Time spent on downloading the compiler says nothing about the answer.
  await compiler.call("link", {}, "").catch(() => {});
  const deadline = AbortSignal.any([signal, AbortSignal.timeout(checkTimeoutMs)]);
  return (await run(job, () => {}, deadline)).checks ?? [];
}

/** Opens where the check failed, and ends with what it expected. */
function atFailure(recorded: Recorded): Recorded {
  const failed = firstFailure(recorded.checks);
  if (!failed?.failure) return recorded;
  const values = comparison(failed).map(([label, value]) => `${label} ${value}`);
  const ending = `The check ${values.join(", and ")}.`;
  const { steps, isCut } = recorded.recording;
  return { ...recorded, ending, at: isCut ? 0 : failingStep(steps, failed.failure.threw) };
}

/** A failure ends its check, so it is the last thing that the answer threw, or else gave back. */
export function failingStep(steps: Step[], threw: boolean): number {
  const isOwn = (step: Step): boolean => step.line !== undefined;
  const events: Step["event"][] = threw ? ["throw"] : ["return", "yield"];
  let index = steps.findLastIndex((step) => isOwn(step) && events.includes(step.event));
  // An error is recorded again in each call that it leaves.
  while (threw && steps[index - 1]?.event === "throw") index--;
  return index >= 0 ? index : Math.max(0, steps.findLastIndex(isOwn));
}
