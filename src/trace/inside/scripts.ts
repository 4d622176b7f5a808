import type { Debugger } from "node:inspector";
import { workerData } from "node:worker_threads";
import { additions, type MarkedScript, type Plan, type Site } from "../plan.ts";

const { program } = workerData as { program: { entry: string; observer: { plan: Plan } } };
export const { plan } = program.observer;
export const { entry } = program;

/** A place in one of the program's blocks. */
export interface Position {
  url: string;
  script: MarkedScript;
  /** In the script as it was before anything was added. */
  offset: number;
  /** The line of the block's fence, or 0 in the compiler's own code. */
  line: number;
  /** The added code from here on, if that is where it is. */
  inAddition?: string;
}

const known = new Map<string, { url: string; script: MarkedScript; lineStarts: number[] }>();

export function noteScript({ scriptId, url }: Debugger.ScriptParsedEventDataType): void {
  const script = plan.scripts[url];
  if (!script) return;
  const breaks = script.text.matchAll(/\r\n|[\r\n\u2028\u2029]/g);
  const lineStarts = [0, ...breaks.map((found) => found.index + found[0].length)];
  known.set(scriptId, { url, script, lineStarts });
}

export function positionOf(location: Debugger.Location | undefined): Position | undefined {
  const found = location && known.get(location.scriptId);
  if (!found) return undefined;
  const { url, script, lineStarts } = found;
  const marked = (lineStarts[location.lineNumber] ?? 0) + (location.columnNumber ?? 0);
  const line = script.lines[script.text.slice(0, marked).split("\n").length - 1] ?? 0;
  let offset = marked;
  for (const { index, 0: text } of script.text.matchAll(additions)) {
    if (index >= marked) break;
    const passed = Math.min(text.length, marked - index);
    offset -= passed;
    if (passed < text.length) return { url, script, offset, line, inAddition: text.slice(passed) };
  }
  return { url, script, offset, line };
}

/** The innermost function around a position. */
export function functionAt({ url, offset }: Position): Site | undefined {
  return plan.sites.find(
    (site) => site.url === url && site.kind === "call" && site.start <= offset && offset < site.end,
  );
}

/** Says where a generator or an async call has stopped. Only the fence's lines have numbers. */
export function waitAt(verb: string, position?: Position): { state: string; at?: string } {
  if (!position) return { state: verb };
  const { url, line, offset, script } = position;
  const at = script.waits.find(({ start, end }) => start <= offset && offset <= end)?.code;
  return { state: url === entry ? `${verb} on line ${line}` : verb, at };
}
