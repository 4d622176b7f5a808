import { inspect } from "node:util";

export function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Infinity, compact: true });
}

export function showThrown(error: unknown): string {
  return error instanceof Error ? String(error) : show(error);
}

/** Comparing complete printouts means that every difference is one that a failure can show. */
export function hasContents(value: unknown, expected: unknown): boolean {
  if (Object.is(value, expected)) return true;
  const wanted = printout(expected);
  return printout(value) === wanted || printout(madeLike(expected, value, [])) === wanted;
}

function printout(value: unknown): string {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  return inspect(value, { ...whole, sorted: true, customInspect: false });
}

/** Where a literal is expected, any object with its fields will do, however that was made. */
function madeLike(expected: unknown, value: unknown, around: unknown[]): unknown {
  if (around.includes(expected)) return value;
  const inner = [...around, expected];
  if (Array.isArray(expected) && isPlainArray(value)) {
    return value.map((item, index) => madeLike(expected[index], item, inner));
  }
  if (!isLiteral(expected) || !isOrdinary(value)) return value;
  const keys = Reflect.ownKeys(value).filter((key) => {
    return Object.prototype.propertyIsEnumerable.call(value, key);
  });
  return Object.fromEntries(keys.map((key) => [key, madeLike(expected[key], value[key], inner)]));
}

function isPlainArray(value: unknown): value is unknown[] {
  if (!Array.isArray(value) || Object.getPrototypeOf(value) !== Array.prototype) return false;
  return Object.keys(value).length === value.length;
}

function isOrdinary(value: unknown): value is Record<PropertyKey, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function isLiteral(value: unknown): value is Record<PropertyKey, unknown> {
  return isOrdinary(value) && Object.getPrototypeOf(value) === Object.prototype;
}
