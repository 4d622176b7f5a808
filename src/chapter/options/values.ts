import type { Options } from "../model.ts";
import { validateName } from "../names.ts";

const maxTimeoutSeconds = 60;

export class OptionError extends Error {}

export function fail(message: string): never {
  throw new OptionError(message);
}

function flag(key: string): (value?: string) => true {
  return (value) => value === undefined || fail(`"${key}" takes no value. Write just ${key}.`);
}

/** Every fence option. Each parser turns the option's text into its value, or throws an OptionError. */
export const valueParsers: { [Key in keyof Options]-?: (value?: string) => Options[Key] } = {
  name(value) {
    if (!value) fail(`"name" needs a value, as in name=make-adder.`);
    const error = validateName(value);
    return error ? fail(error) : value;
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
  noRun: flag("no-run"),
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
    return seconds > 0 && seconds <= maxTimeoutSeconds
      ? seconds
      : fail(
          `"timeout" takes seconds, above 0 and at most ${maxTimeoutSeconds}, as in timeout=30.`,
        );
  },
  skip(value) {
    return value?.trim() || fail(`"skip" needs a reason, as in skip="needs a database".`);
  },
};
