// Where in a script the walk has got to: which names are in reach, and what code can be added there.
import type { AnyNode } from "acorn";
import type { RecursiveVisitors } from "acorn-walk";
import { hook, type Site, type Stop, type Variable } from "../plan.ts";
import type { Editor } from "./editor.ts";
import { isAnonymous, makesCall, makesFunction } from "./syntax.ts";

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
  /** False among parameters and fields, which have a frame only if they make a call. */
  canStop: boolean;
  isSloppy: boolean;
  /** Where no statement can declare the scope's variable: code that makes the scope. */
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
  for (const each of site.variables) each.site = site.kind === "body" ? outer.site?.id : index;
  const state = inside(outer, site.variables, { site, scope: hook + index });
  return { state, index, made: `${index},${outer.scope},${readerOf(site.variables)},[${hoisted}]` };
}

/**
 * Visits a default or a field's value, first making its scope if a function in it needs that. If it
 * makes a call, it gets a frame meanwhile, so that the stack shows where the call comes from.
 */
export function visitInScope(node: AnyNode, outer: WalkState, walk: Walk): void {
  const { editor, scope, scopeToMake } = outer;
  const canStop = !!scopeToMake && !isAnonymous(node) && makesCall(node);
  if (!scopeToMake || !(canStop || makesFunction(node))) return walk(node, outer);
  const state = { ...outer, scopeToMake: undefined, canStop };
  const start = canStop
    ? `${hook}.initialised(${whileOn("initialises", here(state, node.start))},`
    : "(";
  editor.wrap(node, `((${scope}=${scopeToMake})=>${start}`, () => walk(node, state), "))()");
}

/** A function from the index of a variable to its value. In the dead zone it throws. */
export function readerOf(variables: Variable[]): string {
  const cases = variables.map(({ name }, index) => `case ${index}:return ${name};`);
  return `${hook}i=>{switch(${hook}i){${cases.join("")}}throw 0}`;
}

/** A call that is skipped, with its arguments, once the recording is over. */
export function whileOn(name: string, ...values: (string | number)[]): string {
  return `${hook}.on&&${hook}.${name}(${values})`;
}

/** The arguments that tell the runtime where the code is. */
export function here(
  { editor, scope, isLoopHead }: WalkState,
  offset: number,
  stop?: Stop,
): string {
  return `${scope},${editor.addStop(offset, { ...stop, isLoopHead })}`;
}

export function stopAt(state: WalkState, offset: number, stop?: Stop): string {
  return whileOn("at", here(state, offset, stop));
}

/** Follows a `try` block. The runtime throws the error on. */
export function reportingErrors({ scope }: WalkState, name = "threw"): string {
  return `catch(${hook}e){${hook}.${name}(${scope},${hook}e)}`;
}

/** The variable that a name means, the scope that declares it, and the scopes on the way there. */
export function resolve(
  name: string,
  from: WalkState,
): { variable?: Variable; owner?: WalkState; crossed: WalkState[]; isOuter: boolean } {
  const crossed: WalkState[] = [];
  for (let owner: WalkState | undefined = from; owner; owner = owner.outer) {
    const variable = owner.variables.find((each) => each.name === name && !each.isBorrowed);
    const isOuter = crossed.some(({ isDeferred }) => isDeferred);
    if (variable) return { variable, owner, crossed, isOuter };
    crossed.push(owner);
  }
  return { crossed, isOuter: false };
}

export function mention(name: string, offset: number, from: WalkState): void {
  const { variable, owner, crossed, isOuter } = resolve(name, from);
  if (!variable) return;
  from.editor.addMention(offset, variable);
  // An engine keeps just the variables that some inner function mentions.
  if (isOuter) variable.isKept = true;
  const isTopLevel = owner?.site?.kind === "module";
  for (const { site } of crossed) {
    if (!site) continue;
    if (isTopLevel && (variable.kind === "let" || variable.kind === "var"))
      site.sharesModule = true;
    if (!isTopLevel && !site.uses?.includes(name)) (site.uses ??= []).push(name);
  }
}
