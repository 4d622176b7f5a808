import { unfinished } from "../../execute/judge/checks-output.ts";
import type { RecordingError } from "../../trace/model.ts";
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
  async function recordOnly(checks: string[], about: string): Promise<Recorded | RecordingError> {
    // With no verdict to go by, the fault comes before the first check.
    if (checks.length === 0) return record(job, {}, signal);
    const recorded = await record(job, { checks }, signal);
    return "reason" in recorded ? recorded : { ...recorded, about: `${about} “${checks.at(-1)}”` };
  }

  const output = await outputOfChecks(job, signal);
  const verdicts = output.match(/^[✓✗] .*/gm) ?? [];
  const titles = verdicts.map((verdict) => verdict.slice("✓ ".length));
  const at = verdicts.findIndex((verdict) => verdict.startsWith("✗"));
  if (at >= 0) {
    const alone = await recordOnly(titles.slice(at, at + 1), "failing");
    if ("reason" in alone || !alone.recording.output.includes(`✓ ${titles[at]}\n`)) return alone;
    // It passes by itself. Either it was only slow, or the earlier checks left something behind.
    if (!output.endsWith(unfinished(titles[at])))
      return recordOnly(titles.slice(0, at + 1), "every check until it fails");
  }
  return recordOnly(titles.slice(0, 1), "passing");
}

async function outputOfChecks(job: Job, signal: AbortSignal): Promise<string> {
  let output = "";
  // Time spent on downloading the compiler says nothing about the answer.
  await compiler.call("link", {}, "").catch(() => {});
  const deadline = AbortSignal.any([signal, AbortSignal.timeout(checkTimeoutMs)]);
  await run(job, (text) => (output += text), deadline);
  return output;
}
