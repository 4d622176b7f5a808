import type { Invocation } from "./invocation.ts";

export interface Command {
  usage: string;
  summary: string;
  operands: [min: number, max: number];
  flags: Record<string, string>;
  /** Each command loads only what it needs. Its action returns whether it succeeded. */
  load: () => Promise<(call: Invocation) => Promise<boolean>>;
}

export const commands = new Map(
  Object.entries<Command>({
    list: {
      usage: "list",
      summary: "List the book's examples and exercises",
      operands: [0, 0],
      flags: {},
      load: async () => (await import("./list.ts")).list,
    },
    run: {
      usage: "run <chapter>[/<name>]",
      summary: "Show and run one example, or all of a chapter's",
      operands: [1, 1],
      flags: {},
      load: async () => (await import("./run.ts")).run,
    },
    exercise: {
      usage: "exercise <chapter>/<name>",
      summary: "Start an exercise in a file of your own, then check it",
      operands: [1, 1],
      flags: {
        hint: "Show the next hint, and after the last, the solution",
        all: "Show every check, and not just the first that fails",
      },
      load: async () => (await import("./exercise/exercise.ts")).exercise,
    },
    check: {
      usage: "check [path…]",
      summary: "Check and run the fences of Markdown files (default: content)",
      operands: [0, Infinity],
      flags: {
        json: "Print the results as JSON",
        "no-cache": "Run everything again, and store nothing",
        trust: "Let examples use your environment, files, network and processes",
      },
      load: async () => (await import("./check.ts")).check,
    },
    extract: {
      usage: "extract",
      summary: "Write the book's examples to examples/",
      operands: [0, 0],
      flags: { check: "Write nothing, and fail where examples/ is stale" },
      load: async () => (await import("./extract.ts")).extract,
    },
    new: {
      usage: "new <chapter>",
      summary: "Start a chapter in content/",
      operands: [1, 1],
      flags: {},
      load: async () => (await import("./new.ts")).newChapter,
    },
  }),
);

export function help(only?: Command): string {
  const row = (left: string, right: string): string => `  ${left.padEnd(27)}${right}`;
  const rows = (only ? [only] : [...commands.values()]).flatMap(({ usage, summary, flags }) => [
    row(usage, summary),
    ...Object.entries(flags).map(([flag, meaning]) => row(`  --${flag}`, meaning)),
  ]);
  return [
    `Usage: which-outputs ${only?.usage ?? "<command>"}`,
    "",
    ...rows,
    "",
    row("-h, --help", "Show this help"),
    row("-v, --version", "Show the version"),
    "",
    "Exit status: 0 all well, 1 problems in the input, 2 a wrong call.",
  ].join("\n");
}
