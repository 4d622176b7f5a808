// Values in a few characters, for labels.
import { itemsOf, primitive, Placeholder } from "./entries.ts";
import { classOf, isObject, nameOf, proxies } from "../reflection.ts";
import { unset, valueIn, type Scope } from "../scopes.ts";
import { errorText, isError } from "./errors.ts";
import { fieldsOf } from "./fields.ts";
import { innerValueOf } from "./values.ts";

/** An object's contents are given only if they fit in `room` characters. */
export function brief(value: unknown, room = 20): string {
  if (!isObject(value)) return primitive(value);
  if (proxies.has(value)) return "Proxy";
  if (Placeholder.is(value)) return value.text;
  if (value === globalThis) return "globalThis";
  if (typeof value === "function") return (room > 0 && nameOf(value)) || "function";
  const isArray = Array.isArray(value);
  const maker = classOf(value);
  const inner = room > 20 && (isError(value) ? errorText(value) : innerValueOf(value));
  if (inner)
    return /^(String|Number|Boolean)$/.test(nameOf(maker))
      ? `new ${nameOf(maker)}(${inner})`
      : inner;
  if (!isArray && maker && maker !== Object) return nameOf(maker) || "object";

  const isLong = room === 0 || (isArray && value.length > room / 2);
  const entries = isLong ? [] : isArray ? itemsOf(value)[0] : fieldsOf(value).slice(0, room / 2);
  const list = entries.map(({ name, value }) => (isArray ? "" : `${name}: `) + brief(value, 0));
  const inside = isLong || list.join(", ").length > room ? "…" : list.join(", ");
  return isArray ? `[${inside}]` : `{${inside}}`;
}

export function argumentsOf(scope: Scope): string {
  const parameters = scope.site.variables.filter(({ kind }) => kind === "parameter");
  const values = parameters.map((each) => valueIn(scope, each));
  const last = values.findLastIndex((value) => value !== undefined && value !== unset);
  return values
    .slice(0, last + 1)
    .map((value) => brief(value))
    .join(", ");
}
