// Where in a script the walk has got to: which names are in reach, and what code can be added there.
import type { AnyNode } from "acorn";
import type { RecursiveVisitors } from "acorn-walk";
import { hook, type Site, type Variable } from "../plan.ts";
import type { Editor } from "./editor.ts";
import { makesFunction } from "./syntax.ts";

export interface WalkState {
  editor: Editor;
  /** The added variable that holds the innermost scope. */
  scope: string;
  /** What the innermost scope declares. */
  variables: Variable[];
  site?: Site;
  outer?: WalkState;
  /** The code inside runs later than the code around it, as a function's does. */
  isDeferred?: boolean;
  /** False among parameters and fields, which run outside any call that the recorder knows of. */
  canStop: boolean;
  /** Where no statement can declare the scope's variable: code that declares it as a parameter. */
  scopeToMake?: string;
  isLoopHead?: boolean;
  /** The labels of the statement at hand. */
  labels?: string[];
  /** What must run before a `continue`, by its label, or by "" if it has none. */
  beforeContinue?: Map<string, string>;
}

export type Visitors = RecursiveVisitors<WalkState>;
export type Walk = (node: AnyNode, state: WalkState) => void;

export function inside(
  outer: WalkState,
  variables: Variable[],
  changes: Partial<WalkState> = {},
): WalkState {
  return { ...outer, outer, variables, site: undefined, isDeferred: false, ...changes };
}

/** Goes into a new scope. `made` is the arguments from which the runtime makes it. */
export function enter(
  outer: WalkState,
  offset: number,
  site: Site,
  hoisted: string[] = [],
): { state: WalkState; index: number; made: string } {
  site.variables = outer.editor.authors(site.variables);
  const index = outer.editor.addSite(offset, site);
  const state = inside(outer, site.variables, { site, scope: hook + index });
  return { state, index, made: `${index},${outer.scope},${readerOf(site.variables)},[${hoisted}]` };
}

/** Visits an expression, first making its scope if that has not been done and a function needs it. */
export function visitInScope(node: AnyNode, state: WalkState, walk: Walk): void {
  const { editor, scopeToMake } = state;
  if (!scopeToMake || !makesFunction(node)) return walk(node, state);
  const visit = (): void => walk(node, { ...state, scopeToMake: undefined });
  editor.wrap(node, `((${scopeToMake})=>(`, visit, "))()");
}

/** A function from the index of a variable to its value. In the dead zone it throws. */
export function readerOf(variables: Variable[]): string {
  const cases = variables.map(({ name }, index) => `case ${index}:return ${name};`);
  return `${hook}i=>{switch(${hook}i){${cases.join("")}}}`;
}

/** A call that is skipped, with its arguments, once the recording is over. */
export function whileOn(name: string, ...values: (string | number)[]): string {
  return `${hook}.on&&${hook}.${name}(${values})`;
}

/** The arguments that tell the runtime where the code is. */
export function here(
  { editor, scope, isLoopHead }: WalkState,
  offset: number,
  code?: string,
): string {
  return `${scope},${editor.addStop(offset, { code, isLoopHead })}`;
}

export function stopAt(state: WalkState, offset: number): string {
  return whileOn("at", here(state, offset));
}

/** Follows a `try` block. The runtime throws the error on. */
export function reportingErrors({ scope }: WalkState, name = "threw"): string {
  return `catch(${hook}e){${hook}.${name}(${scope},${hook}e)}`;
}

/** An engine keeps just the variables that some inner function mentions. */
export function mention(name: string, from: WalkState): void {
  const crossed: WalkState[] = [];
  for (let state: WalkState | undefined = from; state; state = state.outer) {
    const variable = state.variables.find((each) => each.name === name);
    if (!variable) {
      crossed.push(state);
      continue;
    }
    if (crossed.some(({ isDeferred }) => isDeferred)) variable.isKept = true;
    if (state.site?.kind !== "module" || !variable.canChange) return;
    for (const { site } of crossed) if (site) site.sharesModule = true;
    return;
  }
}
