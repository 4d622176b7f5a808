// Turns a chain of scopes into the scopes that the book speaks of.
import type { Variable } from "../../plan.ts";
import type { Entry } from "./entries.ts";
import { actual, callName, unset, valueIn, type Frame, type Scope } from "../scopes.ts";

export interface View {
  scope: Scope;
  title: string;
  entries: Entry[];
  /** Seen from its own call, which has every variable. A closure has only those that are kept. */
  isWhole: boolean;
}

export function entriesOf(scope: Scope, test: (variable: Variable) => unknown): Entry[] {
  return scope.site.variables.filter(test).flatMap((variable): Entry[] => {
    const { name, kind, isBorrowed, isRedeclared } = variable;
    const value = valueIn(scope, variable);
    // While a default is worked out, the scope cannot yet read the variables of the function's body.
    if (value === unset && (kind === "var" || kind === "function")) return [];
    return [
      {
        name,
        value,
        role: value === unset ? "not ready" : isBorrowed ? "borrowed" : undefined,
        note: isRedeclared ? "not the parameter" : undefined,
      },
    ];
  });
}

function titleOf(scope: Scope): string {
  const { kind } = scope.site;
  return kind === "call"
    ? (scope.name ?? callName(scope))
    : kind === "iteration"
      ? "loop turn"
      : "block";
}

/** Those that are worth a box, innermost first, as seen from a call or else from a closure. */
export function viewsOf(innermost: Scope | undefined, frame?: Frame): View[] {
  const views: View[] = [];
  let inBody: Entry[] = [];
  for (let link = innermost; link && link.site.kind !== "module"; link = link.outer) {
    const scope = actual(link);
    const isWhole = frame !== undefined && scope.frame === frame;
    const entries = [...entriesOf(scope, ({ isKept }) => isWhole || isKept), ...inBody];
    inBody = scope.site.kind === "body" ? entries : [];
    const isShown = entries.length > 0 || (isWhole && scope.site.kind === "call");
    if (isShown && scope.site.kind !== "body") {
      views.push({ scope, title: titleOf(scope), entries, isWhole });
    }
  }
  return views;
}

/** A generator that has not started has only what it was given. */
export function firstViewsOf(scope: Scope): View[] {
  const entries = entriesOf(scope, ({ kind }) => kind === "parameter");
  return [{ scope, title: titleOf(scope), entries, isWhole: true }, ...viewsOf(scope.outer)];
}
