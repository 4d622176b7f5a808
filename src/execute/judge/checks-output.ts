import type { Outcome } from "../model.ts";

/** An answer passes when its checks ran to their end, and there was at least one. */
export function passes({ ending, output }: Pick<Outcome, "ending" | "output">): boolean {
  // An answer that prints half a line leaves a verdict in the middle of one.
  return ending.kind === "finished" && output.includes("✓ ") && !/^✗ |✗ .*\n {4}/m.test(output);
}

/** The verdict of a check that was still running when the run ended, and so could print none. */
export function unfinished(title: string | undefined): string {
  return title === undefined ? "" : `✗ ${title}\n    This check never finished.\n`;
}
