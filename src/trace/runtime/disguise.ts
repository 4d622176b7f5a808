// Keeps the additions out of a function's source and out of an error's message.
import { hook } from "../plan.ts";
import { isObject, ownValue } from "./reflection.ts";

const { apply, defineProperty } = Reflect;
const { toString } = Function.prototype;
const { set } = WeakMap.prototype;

/** The source of an arrow function ends before its last closing bracket. */
const additions = /\/\*\$wo\$<\*\/.*?(?:\/\*\$wo\$>(.*?)\*\/|$)/gs;

const originals = new WeakMap<object, object>();

type Method = (...values: never[]) => unknown;
type Replacement = (original: Method, self: unknown, values: unknown[]) => unknown;

/** Replaces a method with one that has the same name, length and source. */
export function intercept(owner: object, key: PropertyKey, replacement: Replacement): void {
  const original = ownValue(owner, key) as Method;
  if (typeof original !== "function") return;
  const { method } = {
    method(this: unknown, ...values: unknown[]): unknown {
      return replacement(original, this, values);
    },
  };
  Object.defineProperties(method, Object.getOwnPropertyDescriptors(original));
  replaceKeepingSource(owner, key, method);
}

/** Makes `value.toString()` return the source of `original`. */
export function withOriginalSource<Value extends object>(original: object, value: Value): Value {
  apply(set, originals, [value, original]);
  return value;
}

export function replaceKeepingSource(owner: object, key: PropertyKey, value: object): void {
  defineProperty(owner, key, { value: withOriginalSource(ownValue(owner, key) as object, value) });
}

/** A function's source with the instrumentation still in it. */
export function markedSource(closure: object): string {
  return apply(toString, closure, []) as string;
}

export function hideAdditions(): void {
  intercept(Function.prototype, "toString", (original, self) => {
    const source = apply(original, originals.get(self as object) ?? self, []) as string;
    return source.replace(additions, "$1");
  });
}

/** The author's text for what the latest `for await` or `yield*` was given. */
export const latest = { source: "" };

function withoutAdditions(text: string): string {
  return (
    text
      // JavaScriptCore quotes the source, and may start or stop within an addition.
      .replace(/\/\*\$wo\$<\*\/.*?(?:\/\*\$wo\$>(.*?)\*\/|(?='(?:\)$|,| is )| is not a ))/gs, "$1")
      .replace(/\(?\$wo\$\.[^']*?\/\*\$wo\$>\*\//g, "")
      // The others describe it.
      .replace(/\$wo\$\.source(\(\.\.\.\)\.itself)?/g, () => latest.source)
      .replace(
        /\$wo\$\.\w+(\(\.\.\.\))?( is not a function or its return value)?/g,
        "(intermediate value)",
      )
  );
}

/** Every error passes through here before the program can catch it. */
export function restoreMessage(error: unknown): void {
  const message = isObject(error) && ownValue(error, "message");
  if (typeof message !== "string" || !message.includes(hook)) return;
  const thrown = error as Error;
  const { stack } = thrown;
  thrown.message = withoutAdditions(message);
  if (stack?.includes(message)) thrown.stack = stack.replace(message, () => thrown.message);
}
