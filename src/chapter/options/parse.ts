import type { Options } from "../model.ts";
import { nearMiss } from "./near-miss.ts";
import { fail, OptionError, valueParsers } from "./values.ts";
import { suggest } from "../suggest.ts";
import { tokenize, type Token } from "./tokenize.ts";

export const roles = ["starter", "checks", "solution", "mistake"] as const;
export type Role = (typeof roles)[number];

export interface ParsedOptions {
  options: Options;
  /** The part that the fence plays in an exercise. */
  role?: Role;
  /** The diagnosis that a mistake must get, as in mistake=shared. */
  cause?: string;
  display: string;
  /** Offsets count from the start of the parsed text. */
  problems: { offset: number; message: string }[];
}

const highlighterOptions = [
  ...["title", "frame", "mark", "ins", "del", "lang", "class", "useDiffSyntax"],
  ...["wrap", "preserveIndent", "hangingIndent", "showLineNumbers", "startLineNumber"],
  ...["collapse", "collapseStyle", "collapsePreserveIndent"],
];

/** An option's key as it is written on a fence. */
export function spelling(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const keys = new Map(Object.keys(valueParsers).map((key) => [spelling(key), key as keyof Options]));
const optionNames = [...keys.keys()];
/** The options that make no sense beside "no-run". */
const optionsThatNeedRun: (keyof Options)[] = [
  "throws",
  "varies",
  "predict",
  "trace",
  "timeline",
  "prototypes",
  "draw",
  "timeout",
];

/** Parses what follows the language on a fence's opening line. */
export function parseOptions(text: string, inBook = true): ParsedOptions {
  const parsed: ParsedOptions = { options: {}, display: "", problems: [] };
  const all = [...tokenize(text)];
  for (const word of all) {
    try {
      if (inBook || !isForeign(word)) apply(word, parsed);
      else if (word.key === "no_run") apply({ ...word, key: "no-run" }, parsed);
      else if (word.text !== "ignore") passToHighlighter(word, parsed);
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      parsed.problems.push({ offset: word.offset, message: error.message });
    }
  }

  if (!inBook && all.some((word) => word.text === "ignore"))
    parsed.options.skip ??= 'marked "ignore"';
  for (const { key = "", offset } of parsed.options.noRun ? all : []) {
    const option = keys.get(key);
    if (!option || !optionsThatNeedRun.includes(option)) continue;
    const message = `"${key}" is about a run, and "no-run" forbids one. Remove one of the two.`;
    parsed.problems.push({ offset, message });
  }
  return parsed;
}

/** Whether a word belongs to another tool. A typo of one of ours does not. */
function isForeign({ key }: Token): boolean {
  if (key === "mistake") return false;
  if (!key || key === "no_run" || key === "ignore") return true;
  return (
    !highlighterOptions.includes(key) && !nearMiss(key, [...optionNames, "ignore"], [...roles])
  );
}

function passToHighlighter({ text }: Token, parsed: ParsedOptions): void {
  parsed.display = `${parsed.display} ${text}`.trimStart();
}

function apply(word: Token, parsed: ParsedOptions): void {
  const { text, key, value, delimited } = word;
  if (!delimited && value && /^["'{]/.test(value)) {
    fail(`The ${value.charAt(0)} in ${text} is never closed. Close it on the same line.`);
  }
  if (key ? highlighterOptions.includes(key) : delimited) return passToHighlighter(word, parsed);

  const role = roles.find((candidate) => candidate === (key === "mistake" ? key : text));
  if (role) {
    if (parsed.role) fail(`A fence cannot be both "${parsed.role}" and "${role}". Keep one.`);
    parsed.role = role;
    if (value !== undefined) parsed.cause = value.replace(/^["']|["']$/g, "");
    return;
  }
  const option = keys.get(key ?? "");
  if (!option) fail(`Unknown option "${key ?? text}".${hintFor(key ?? text)}`);
  if (option in parsed.options) fail(`"${key}" is given twice. Keep one.`);
  const quoted = delimited && value && /^["']/.test(value);
  const bare = quoted ? value.slice(1, -1).replace(/\\(["'\\])/g, "$1") : value;
  Object.assign(parsed.options, { [option]: valueParsers[option](bare) });
}

function hintFor(typed: string): string {
  if (nearMiss(typed, ["ignore"], [])) return ` To leave a fence unchecked, write skip="reason".`;
  const known = [...optionNames, ...roles, ...highlighterOptions].filter((name) => name !== typed);
  return suggest(typed, known, `The options are ${optionNames.join(", ")}.`);
}
