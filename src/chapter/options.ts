import type { Options } from "./model.ts";
import { faultInName } from "./names.ts";
import { suggest } from "./suggest.ts";

export const roles = ["starter", "checks", "solution", "mistake"] as const;
export type Role = (typeof roles)[number];

export interface ParsedOptions {
  options: Options;
  /** The part that the fence plays in an exercise. */
  role?: Role;
  display: string;
  /** Offsets count from the start of the parsed text. */
  faults: { offset: number; message: string }[];
}

const longestTimeout = 60;

const highlighterOptions = [
  ...["title", "frame", "mark", "ins", "del", "lang", "class", "useDiffSyntax"],
  ...["wrap", "preserveIndent", "hangingIndent", "showLineNumbers", "startLineNumber"],
  ...["collapse", "collapseStyle", "collapsePreserveIndent"],
];

class Fault extends Error {}

function fail(message: string): never {
  throw new Fault(message);
}

function flag(key: string): (value?: string) => true {
  return (value) => value === undefined || fail(`"${key}" takes no value. Write just ${key}.`);
}

const readers: { [Key in keyof Options]-?: (value?: string) => Options[Key] } = {
  name(value) {
    if (!value) fail(`"name" needs a value, as in name=make-adder.`);
    const fault = faultInName(value);
    return fault ? fail(fault) : value;
  },
  throws(value) {
    if (value === undefined) return true;
    return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(value)
      ? value
      : fail(`"throws" takes an error's name, as in throws=TypeError, or no value.`);
  },
  errors(value = "") {
    return /^(TS)?\d{1,6}(, *(TS)?\d{1,6})*$/i.test(value)
      ? [...new Set(value.match(/\d+/g)?.map(Number))]
      : fail(`"errors" takes the compiler's codes, with no spaces, as in errors=2540,2339.`);
  },
  varies: flag("varies"),
  predict: flag("predict"),
  trace(value) {
    if (value === undefined) return true;
    return /^[1-9]\d*$/.test(value)
      ? Number(value)
      : fail(`"trace" takes a line of the fence, as in trace=7, or no value.`);
  },
  timeline: flag("timeline"),
  prototypes: flag("prototypes"),
  draw(value) {
    return value === "tree" || value === "schedule"
      ? value
      : fail(`"draw" takes what to draw: draw=tree or draw=schedule.`);
  },
  timeout(value = "") {
    const seconds = /^\d+(\.\d+)?$/.test(value) ? Number(value) : 0;
    return seconds > 0 && seconds <= longestTimeout
      ? seconds
      : fail(`"timeout" takes seconds, above 0 and at most ${longestTimeout}, as in timeout=30.`);
  },
  skip(value) {
    return value?.trim() || fail(`"skip" needs a reason, as in skip="needs a database".`);
  },
};

// The delimiters are Expressive Code's: "…", '…', /…/ and {…}, each with backslash escapes.
const token =
  /(?<delimited>"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|\/(?:\\.|[^\\/])*\/|\{(?:\\.|[^\\}])*\})|\S*/y;
const keyPrefix = /(?<key>[^\s="'{/]+)(?<equals>\s*=\s*)?/y;

interface Word {
  offset: number;
  text: string;
  key?: string;
  value?: string;
  delimited: boolean;
}

function* words(text: string): Generator<Word> {
  for (let offset = 0; offset < text.length; offset++) {
    if (/\s/.test(text.charAt(offset))) continue;
    keyPrefix.lastIndex = offset;
    const { key, equals } = keyPrefix.exec(text)?.groups ?? {};
    let end = key ? keyPrefix.lastIndex : offset;
    let match: RegExpExecArray | null = null;
    if (!key || equals) {
      token.lastIndex = end;
      match = token.exec(text);
      end = token.lastIndex;
    }
    const delimited = Boolean(match?.groups?.delimited);
    yield { offset, text: text.slice(offset, end), key, value: match?.[0], delimited };
    offset = end - 1;
  }
}

/** Parses what follows the language on a fence's opening line. */
export function parseOptions(text: string): ParsedOptions {
  const parsed: ParsedOptions = { options: {}, display: "", faults: [] };
  for (const word of words(text)) {
    try {
      apply(word, parsed);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      parsed.faults.push({ offset: word.offset, message: error.message });
    }
  }
  return parsed;
}

function apply({ text, key, value, delimited }: Word, parsed: ParsedOptions): void {
  if (!delimited && value && /^["'{]/.test(value)) {
    fail(`The ${value.charAt(0)} in ${text} is never closed. Close it on the same line.`);
  }
  if (key ? highlighterOptions.includes(key) : delimited) {
    parsed.display = `${parsed.display} ${text}`.trimStart();
    return;
  }
  const role = roles.find((candidate) => candidate === text);
  if (role) {
    if (parsed.role) fail(`A fence cannot be both "${parsed.role}" and "${role}". Keep one.`);
    parsed.role = role;
    return;
  }
  if (!key || !Object.hasOwn(readers, key)) {
    const ours = Object.keys(readers);
    const known = [...ours, ...roles, ...highlighterOptions].filter((name) => name !== key);
    const hint = suggest(key ?? text, known, `The options are ${ours.join(", ")}.`);
    fail(`Unknown option "${key ?? text}".${hint}`);
  }
  if (key in parsed.options) fail(`"${key}" is given twice. Keep one.`);
  const quoted = delimited && value && /^["']/.test(value);
  const bare = quoted ? value.slice(1, -1).replace(/\\(["'\\])/g, "$1") : value;
  Object.assign(parsed.options, { [key]: readers[key as keyof Options](bare) });
}
