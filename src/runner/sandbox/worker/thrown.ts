import type { Thrown } from "../../../execute/model.ts";
import { inspect } from "../console/formatter.ts";
import { intercept } from "./intercept.ts";

let latest: { value: unknown; stack?: string } | undefined;

/** A value that is no Error has no stack, so rewritten `throw` statements record one here. */
export function noteThrown(value: unknown): unknown {
  if (!(value instanceof Error)) latest = { value, stack: new Error().stack };
  return value;
}

export function noteRejections(): void {
  intercept(Promise, "reject", (proceed, _, [reason]) => {
    noteThrown(reason);
    return proceed();
  });
}

export function stackOf(value: unknown): string | undefined {
  if (value instanceof Error) return value.stack;
  return Object.is(latest?.value, value) ? latest?.stack : undefined;
}

/** In the words that the build uses. */
export function describeThrown(value: unknown, rejected: boolean): Thrown {
  if (!(value instanceof Error)) {
    return { kind: "threw", text: inspect(value, { breakLength: Infinity }), rejected };
  }
  const name = (value.name === "Error" && value.constructor?.name) || `${value.name}`;
  return {
    kind: "threw",
    name,
    text: value.message ? `${name}: ${value.message}` : name,
    rejected,
  };
}
