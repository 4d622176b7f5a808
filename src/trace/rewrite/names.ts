// An anonymous function takes its name from where it stands, and would lose it inside a call.
import type { AnyNode } from "acorn";
import type { WalkState } from "./walk-state.ts";
import { isAnonymous, unwrapped } from "./syntax.ts";

export function giveName(value: AnyNode, name: string | undefined, { editor }: WalkState): void {
  if (name !== undefined && isAnonymous(value)) editor.names.set(unwrapped(value), name);
}

/** Passes a function or class through a property, which gives it the name that it would have had. */
export function keepingName(node: AnyNode, { editor }: WalkState, inside: () => void): void {
  const name = editor.names.get(node);
  if (name === undefined) return inside();
  const key = JSON.stringify(name);
  editor.wrap(node, `({${name === "__proto__" ? `[${key}]` : key}:`, inside, `}[${key}])`);
}
