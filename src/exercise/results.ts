import type { CheckResult } from "./host.ts";

/** An answer passes when its checks ran to their end, and there was at least one. */
export function passes(run: { ending: { kind: string }; checks?: CheckResult[] }): boolean {
  const { ending, checks = [] } = run;
  return ending.kind === "finished" && checks.length > 0 && !firstFailure(checks);
}

/** Checks are written plainest first, so this is the failure that says the most. */
export function firstFailure(checks: CheckResult[] = []): CheckResult | undefined {
  return checks.find(({ state }) => state !== "passed");
}

/** What the last of a failed check's lines should have given, and what it gave. */
export function comparison({ failure }: CheckResult): [label: string, value: string][] {
  if (!failure) return [["received", "nothing, because the last line never finished"]];
  const received: [string, string] = ["received", failure.received];
  return failure.expected === undefined ? [received] : [["expected", failure.expected], received];
}

export function formatResult(result: CheckResult): string {
  if (result.state === "passed") return `✓ ${result.title}`;
  const values = comparison(result).map(([label, value]) => `${label}: ${value}`);
  const details = [...result.lines, ...values].join("\n");
  return `✗ ${result.title}\n${details.replace(/^(?=.)/gm, "    ")}`;
}
