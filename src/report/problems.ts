import { stripVTControlCharacters } from "node:util";
import { isInside, portablePath } from "../chapter/find.ts";
import type { Problem } from "../chapter/model.ts";
import { realPath } from "../execute/cache/disk.ts";
import { count, paint, printable } from "./terminal.ts";

const linesAround = 2;
const maxLineWidth = 160;
const maxPrintedLines = 20;

/** Relative to `cwd` if it is inside it, and otherwise absolute. */
export function displayPath(file: string, cwd: string): string {
  return isInside(file, cwd) ? portablePath(cwd, file) : file;
}

export function formatProblem(problem: Problem, cwd: string): string {
  const { source, line, column, message, printed } = problem;
  const [headline, ...rest] = printable(message).split("\n");
  return [
    `${paint("bold", `${displayPath(source.file, cwd)}:${line}:${column}:`)} ${headline}`,
    ...rest.map((text) => `  ${text}`),
    ...excerpt(problem),
    ...(printed ? printedSoFar(printed) : []),
  ].join("\n");
}

/** Writes the problems to standard error, and as annotations when a GitHub workflow is running. */
export function reportProblems(problems: Problem[], cwd: string): void {
  for (const problem of problems) {
    const text = formatProblem(problem, cwd);
    if (process.env.GITHUB_ACTIONS === "true") {
      // The runner would obey whatever looks like one of its commands.
      console.error(text.replace(/(?<=^\s*:)(?=:)|(?<=##)(?=\[)/gm, " "));
      console.error(annotation(problem, cwd));
    } else {
      console.error(`${text}\n`);
    }
  }
}

function annotation({ source, line, column, message }: Problem, cwd: string): string {
  // GitHub looks for the file from the root of the workspace, wherever the step ran.
  const root = realPath(process.env.GITHUB_WORKSPACE || cwd);
  const file = displayPath(source.file, isInside(source.file, root) ? root : cwd).replace(
    /[%\r\n:,]/g,
    encodeURIComponent,
  );
  const text = stripVTControlCharacters(message).replace(/[%\r\n]/g, encodeURIComponent);
  return `::error file=${file},line=${line},col=${column}::${text}`;
}

function excerpt({ source, line, column }: Problem): string[] {
  const first = Math.max(1, line - linesAround);
  const shown = source.lines.slice(first - 1, line + linesAround);
  while (shown.at(-1) === "" && first + shown.length > line + 1) shown.pop();
  const width = String(first + shown.length - 1).length;
  const skipped = column > maxLineWidth ? column - maxLineWidth / 2 : 0;

  return shown.flatMap((whole, index) => {
    const number = first + index;
    const text = printable(whole.slice(skipped));
    const gutter = `${number === line ? ">" : " "} ${String(number).padStart(width)} |`;
    const row = `${paint("dim", gutter)} ${clip(text)}`.trimEnd();
    if (number !== line) return row;
    const indent = text.slice(0, column - 1 - skipped).replace(/[^\t]/g, " ");
    return [row, `${paint("dim", `  ${" ".repeat(width)} |`)} ${indent}${paint("red", "^")}`];
  });
}

function printedSoFar(printed: string): string[] {
  const lines = printable(printed).replace(/\n$/, "").split("\n");
  const hidden = lines.length - maxPrintedLines;
  return [
    "  Printed so far:",
    ...(hidden > 0 ? [`  … ${count(hidden, "earlier line")}`] : []),
    ...lines
      .slice(-maxPrintedLines)
      .map((text) => `  ${paint("dim", "|")} ${clip(text)}`.trimEnd()),
  ];
}

function clip(text: string): string {
  return text.length > maxLineWidth ? `${text.slice(0, maxLineWidth).toWellFormed()}…` : text;
}
