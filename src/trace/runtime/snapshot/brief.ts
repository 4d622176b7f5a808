// Values in a few characters, for labels.
import { itemsOf, primitive, Remark } from "./entries.ts";
import { classOf, isObject, nameOf, proxies } from "../reflection.ts";
import { unset, valueIn, type Scope } from "../scopes.ts";
import { fieldsOf } from "./values.ts";

const longest = 20;

export function brief(value: unknown, isInner = false): string {
  if (!isObject(value)) return primitive(value);
  if (proxies.has(value)) return "Proxy";
  if (Remark.is(value)) return value.text;
  if (typeof value === "function") return nameOf(value) || "function";
  const isArray = Array.isArray(value);
  const maker = classOf(value);
  if (!isArray && maker !== Object) return nameOf(maker) || "object";

  const entries = isInner ? [] : isArray ? itemsOf(value)[0] : fieldsOf(value).slice(0, longest);
  const list = entries.map(([name, each]) => (isArray ? "" : `${name}: `) + brief(each, true));
  const inside = isInner || list.join(", ").length > longest ? "…" : list.join(", ");
  return isArray ? `[${inside}]` : `{${inside}}`;
}

export function argumentsOf(scope: Scope): string {
  const parameters = scope.site.variables.filter(({ isParameter }) => isParameter);
  const values = parameters.map((each) => valueIn(scope, each));
  const last = values.findLastIndex((value) => value !== undefined && value !== unset);
  return values
    .slice(0, last + 1)
    .map((value) => brief(value))
    .join(", ");
}
