import { format, inspect } from "./formatter.ts";
import type { Printer } from "./printer.ts";
import type { Stacks } from "../worker/stacks.ts";
import { drawTable } from "./table.ts";

/** Node's console, with both of its streams going to `printer`. */
export function createConsole(printer: Printer, stacks: Stacks): Partial<Console> {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let indent = "";

  function writeLine(render: () => string): void {
    const margin = indent;
    printer.print(() => `${margin}${render().replaceAll("\n", `\n${margin}`)}\n`);
  }
  function log(...values: unknown[]): void {
    writeLine(() => format(...values));
  }
  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label);
    indent += "  ";
  }
  function timeLog(label = "default", ...values: unknown[]): void {
    const start = timers.get(label);
    if (start === undefined) log("Warning: No such label '%s'", label);
    else log("%s: %s", label, duration(performance.now() - start), ...values);
  }

  return {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    dirxml: log,
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    timeLog,
    clear() {},
    dir: (value: unknown, options?: object) =>
      writeLine(() => inspect(value, { customInspect: false, ...options })),
    table(data: unknown, columns?: string[]) {
      if (typeof data === "object" && data !== null) writeLine(() => drawTable(data, columns));
      else log(data);
    },
    assert(holds?: unknown, ...values: unknown[]) {
      if (holds) return;
      if (typeof values[0] === "string") log(`Assertion failed: ${values[0]}`, ...values.slice(1));
      else log("Assertion failed", ...values);
    },
    count(label = "default") {
      counts.set(`${label}`, (counts.get(`${label}`) ?? 0) + 1);
      log("%s: %d", `${label}`, counts.get(`${label}`));
    },
    countReset: (label = "default") => void counts.delete(`${label}`),
    time: (label = "default") => void timers.set(label, performance.now()),
    timeEnd(label = "default") {
      timeLog(label);
      timers.delete(label);
    },
    trace(...values: unknown[]) {
      const calls = stacks.here();
      writeLine(() => (values.length > 0 ? `Trace: ${format(...values)}` : "Trace") + calls);
    },
  };
}

function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Number(milliseconds.toFixed(3))}ms`
    : `${(milliseconds / 1000).toFixed(3)}s`;
}
