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

  const inside = room === 0 ? "…" : contentsOf(value, room);
  return isArray ? `[${inside}]` : `{${inside}}`;
}

/** With room for a sentence, it gives the first entries of a long object, and inner ones if they fit. */
function contentsOf(object: object, room: number): string {
  const [isArray, isRoomy] = [Array.isArray(object), room > 20];
  if (isArray && (object as unknown[]).length > room / 2) return "…";
  const entries = isArray ? itemsOf(object)[0] : fieldsOf(object).slice(0, room / 2);
  const listWith = (inner: number): string[] =>
    entries.map(({ name, value }) =>
      isArray
        ? brief(value, inner)
        : `${name}: ${brief(value, typeof value === "function" ? 0 : inner)}`,
    );
  const detailed = isRoomy && listWith(20);
  const list = detailed && detailed.join(", ").length <= room ? detailed : listWith(0);
  const fitting = list.filter((_, at) => list.slice(0, at + 1).join(", ").length <= room);
  if (fitting.length === list.length) return list.join(", ");
  return isRoomy ? [...fitting, "…"].join(", ") : "…";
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

/** As in `load("menu")`, if the arguments tell this call from others in a few characters. */
export function callText(scope: Scope, name: string): string | undefined {
  const given = argumentsOf(scope);
  return given && given.length < 24 && !/[…{]|function|Promise/.test(given)
    ? `${name}(${given})`
    : undefined;
}
