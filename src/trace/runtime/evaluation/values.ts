// Reads the value of a name, a property or a simple term without running any of the program's code.
import type { Chain, Link, Term } from "../../plan.ts";
import { isObject, lookUp } from "../reflection.ts";
import { unset, type Reader } from "../scopes.ts";

/** A value that only running the program's code, or a built-in function, would give. */
export const unknown = Symbol("unknown");

export function valueOfRoot({ name, code }: Chain, read: Reader): unknown {
  if (!name) return unknown;
  if (name.index === undefined) return valueAt(globalThis, code);
  try {
    return read(name.index);
  } catch {
    return unset;
  }
}

export function valueAt(object: unknown, key: PropertyKey | undefined): unknown {
  if (object === unknown || object === unset || object === undefined || object === null)
    return unknown;
  const found = key === undefined ? undefined : lookUp(Object(object) as object, key);
  return !found || (found.property && !("value" in found.property))
    ? unknown
    : found.property?.value;
}

export function valueOf(term: Term | undefined, read: Reader): unknown {
  if (!term) return unknown;
  if ("literal" in term) return term.literal;
  if ("links" in term) {
    return term.links.reduce(
      (value, each) => valueAt(value, keyOf(each, read)),
      valueOfRoot(term, read),
    );
  }
  const [left, right] = [valueOf(term.left, read), valueOf(term.right, read)];
  const isText =
    [left, right].every((each) => /^(string|number)$/.test(typeof each)) &&
    typeof left !== typeof right;
  if (isText && term.sign > 0) return `${left as string}${right as string}`;
  return typeof left === "number" && typeof right === "number" ? left + term.sign * right : unknown;
}

export function keyOf({ key }: Link, read: Reader): PropertyKey | undefined {
  // Reflection cannot reach a #private member.
  if (key && "literal" in key && `${key.literal}`.startsWith("#")) return undefined;
  const value = valueOf(key, read);
  if (value === unknown || value === unset || isObject(value)) return undefined;
  return typeof value === "symbol" ? value : String(value);
}
