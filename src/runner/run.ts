import { loadFailure } from "../browser/support.ts";
import { compiler } from "./compile/client.ts";
import type { DomUse } from "./compile/dom-uses.ts";
import { runInSandbox } from "./sandbox/frame.ts";
import type { Ended } from "./sandbox/protocol.ts";
import type { Sources } from "./sources/paths.ts";

export interface Result {
  ending: Ended["ending"] | { kind: "refused"; reason: string };
  line?: number;
  checks?: Ended["checks"];
  /** The playground's JavaScript mentions the DOM here, and the sandbox has none. */
  domUse?: DomUse;
}

export interface Job {
  sources: Sources;
  entry: string;
  /** The block that is in the editor: the entry, or the answer that an exercise's checks import. */
  edited: string;
}

export async function run(
  { sources, entry, edited }: Job,
  print: (text: string) => void,
  signal: AbortSignal,
): Promise<Result> {
  try {
    const linked = await untilAborted(compiler.call("link", sources, entry), signal);
    if ("scripts" in linked) {
      const { scripts, domUses } = linked;
      const ended = await runInSandbox({ scripts, edited }, print, signal);
      return { ...ended, domUse: domUses.find(({ line }) => line === ended.line) ?? domUses[0] };
    }
    const { refusal, path, line } = linked;
    if (path === edited) return { ending: { kind: "refused", reason: refusal }, line };
    // An exercise's checks are refused only for what the answer fails to export.
    const reason = path === entry ? refusal : `In ${path}: ${refusal}`;
    return { ending: { kind: "refused", reason } };
  } catch {
    const reason = loadFailure("The compiler");
    return { ending: signal.aborted ? { kind: "stopped" } : { kind: "refused", reason } };
  }
}

export function untilAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  const aborted = new Promise<never>((_, reject) => signal.addEventListener("abort", reject));
  return Promise.race([work, aborted]);
}
