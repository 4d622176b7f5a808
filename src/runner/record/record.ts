import { loadFailure } from "../../browser/support.ts";
import { describeEnding } from "../../execute/judge/verdict.ts";
import type { Recording, RecordingError } from "../../trace/model.ts";
import { shorten } from "../../trace/shorten.ts";
import { compiler } from "../compile/client.ts";
import { untilAborted, type Job } from "../run.ts";
import { runInSandbox } from "../sandbox/frame.ts";
import type { Ended, RecordingOptions } from "../sandbox/protocol.ts";
import recorder from "../sandbox/worker/recorder.ts?script-text";

export interface Recorded {
  recording: Recording;
  /** A sentence on how the run ended, if it did not simply finish. */
  ending?: string;
  /** Which part of the run it is, if it is not the whole. */
  about?: string;
  checks?: Ended["checks"];
  /** The index of the step to open at. */
  at?: number;
}

const maxSteps = 1000;
const longestEnding = 300;

/** Runs a job with the recorder looking on. If `signal` stops it, it gives the steps so far. */
export async function record(
  { sources, entry, edited }: Job,
  options: Pick<RecordingOptions, "checks">,
  signal: AbortSignal,
): Promise<Recorded | RecordingError> {
  let output = "";
  try {
    const linked = await untilAborted(
      compiler.call("linkRecorded", sources, entry, edited),
      signal,
    );
    if ("reason" in linked) return linked;
    const { scripts, plan } = linked;
    const program = { scripts, edited, recording: { ...options, plan, maxSteps } };
    const ended = await runInSandbox(program, (text) => (output += text), signal, recorder);
    return recordingOf(ended, output);
  } catch {
    return {
      reason: loadFailure("The recorder"),
    };
  }
}

function recordingOf(
  { ending, recorded, checks }: Ended,
  output: string,
): Recorded | RecordingError {
  const how =
    ending.kind === "finished" || ending.kind === "stopped"
      ? undefined
      : `The code ${describeEnding(ending)}`;
  if (!recorded) return { reason: how ?? "The run ended before its steps were handed over." };
  const { trace, printLengths } = recorded;
  if ("reason" in trace) return trace;

  // The sandbox counts prints, since the length of one that shows a promise is known only later.
  const ends = [0];
  for (const length of printLengths) ends.push((ends.at(-1) ?? 0) + length);
  for (const step of trace.steps) step.printed = ends[step.printed] ?? output.length;

  const wasInterrupted = ["stopped", "timed-out", "too-much-output"].includes(ending.kind);
  // The recorder was told to finish, but the program had not come to its end.
  if (wasInterrupted && !trace.isCut && trace.steps.length > 1) trace.steps.pop();
  const recording = { ...shorten(trace), isCut: wasInterrupted || trace.isCut, shown: 0, output };
  return {
    recording,
    checks,
    ending: how && how.length > longestEnding ? `${how.slice(0, longestEnding)}…` : how,
  };
}
