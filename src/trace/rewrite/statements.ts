import type { AnyNode } from "acorn";
import { tokTypes } from "acorn";
import { hook, type Site, type Stop, type Variable } from "../plan.ts";
import { directivesIn, staysSloppy } from "./syntax.ts";
import { markUnquoted } from "./watch.ts";
import { declaredBy, declaredIn, functionNamesIn, namesIn, withoutExport } from "./declarations.ts";
import { giveName } from "./names.ts";
import { enter, here, inside, reportingErrors, stopAt, whileOn } from "./walk-state.ts";
import type { WalkState, Visitors, Walk } from "./walk-state.ts";

/** Nothing happens at these, or else they have stops within. */
const silent = /^(Block|Empty|Debugger|Try|While|DoWhile)Statement|^(Function|Import|Export)/;

function withoutLabels(node: AnyNode): AnyNode {
  return node.type === "LabeledStatement" ? withoutLabels(node.body) : node;
}

function needsStop(statement: AnyNode): boolean {
  const node = withoutLabels(withoutExport(statement));
  switch (node.type) {
    case "VariableDeclaration":
      return node.kind !== "var" || node.declarations.some(({ init }) => init);
    case "ClassDeclaration":
      return node.body.body.some((member) => member.type === "PropertyDefinition" && member.static);
    case "ExpressionStatement":
      return node.directive === undefined;
    default:
      return !silent.test(node.type);
  }
}

function surpriseAt(node: AnyNode, list: AnyNode[], { editor }: WalkState): Stop["surprise"] {
  const isReturn = node.type === "ReturnStatement";
  // The line break has ended it, and left what was to be returned as the next statement.
  if (isReturn && node.end - node.start === "return".length && node !== list.at(-1))
    return "bare return";
  if (editor.handlers.has(list) && node === list[0]) return "catch start";
  if (!editor.finalisers.has(list)) return undefined;
  return isReturn ? "finally return" : node === list[0] ? "finally start" : undefined;
}

export function visitAll(list: AnyNode[], state: WalkState, walk: Walk): void {
  for (const node of list) {
    if (state.canStop && needsStop(node)) {
      const isLoopHead = withoutLabels(node).type === "ForOfStatement";
      const surprise = surpriseAt(node, list, state);
      state.editor.insert(
        node.start,
        `${stopAt({ ...state, isLoopHead }, node.start, { surprise })};`,
      );
    }
    walk(node, state);
  }
}

interface BlockOptions {
  kind?: Site["kind"];
  /** Declared just outside it, as a loop's or a `catch`'s variables are, and drawn with its own. */
  given?: Variable[];
  /** Code to run before its first statement. */
  first?: string;
}

/** Visits a block, or a single statement that is made into one. */
export function visitBlock(
  node: AnyNode,
  outer: WalkState,
  walk: Walk,
  options: BlockOptions,
): void {
  const { kind = "block", given = [], first = "" } = options;
  const isBlock = node.type === "BlockStatement" || node.type === "StaticBlock";
  const list = isBlock ? node.body : [node];
  const own = node.type === "StaticBlock" ? declaredIn(list) : list.flatMap(declaredBy);
  const site = { kind, variables: [...given, ...own] };
  const entered =
    site.variables.length > 0 && enter(outer, node.start, site, functionNamesIn(list));
  const state = { ...(entered ? entered.state : outer), labels: [] };
  const opening =
    (entered ? `const ${state.scope}=${whileOn("scope", entered.made)};` : "") + first;
  if (!isBlock)
    return state.editor.wrap(node, `{${opening}`, () => visitAll(list, state, walk), "}");
  state.editor.insert(state.editor.tokenAfter(node.start, tokTypes.braceL).end, opening);
  visitAll(list, state, walk);
}

/** Has the runtime see an error before a `catch`, a `finally` or a loop's clean-up does. */
export function watching(node: AnyNode, state: WalkState, visit: () => void, last = ""): void {
  state.editor.wrap(node, "{try", visit, `${reportingErrors(state)}${last}}`);
}

export const statements: Visitors = {
  Program({ body }, outer, walk) {
    const [first, last] = [body[0], body.at(-1)];
    if (!first || !last) return;
    const isSloppy = outer.isSloppy && staysSloppy(body);
    const site: Site = { kind: "module", variables: declaredIn(body, isSloppy) };
    const { state, made } = enter({ ...outer, isSloppy }, first.start, site, functionNamesIn(body));
    // In a cycle of imports, a module's functions can be called before this has run. In a classic
    // script, a `var` would be a property of the global object.
    const opening = `;${outer.isSloppy ? "let" : "var"} ${state.scope}=${whileOn("call", made)};`;
    state.editor.insert(directivesIn(body).at(-1)?.end ?? first.start, opening);
    visitAll(body, state, walk);
    state.editor.insert(last.end, `;${hook}.leave(${state.scope});`);
  },
  /** Only a statement that stands alone, as after an `if`, is visited by this name. */
  Statement: (node, state, walk) => visitBlock(node, state, walk, {}),
  BlockStatement: (node, state, walk) => visitBlock(node, state, walk, {}),
  ExpressionStatement({ expression }, state, walk) {
    markUnquoted(expression, state, "statement");
    walk(expression, state);
  },
  IfStatement({ test, consequent, alternate }, state, walk) {
    markUnquoted(test, state, alternate ? "if else" : "if");
    walk(test, state);
    for (const each of [consequent, alternate]) if (each) visitBlock(each, state, walk, {});
  },
  WithStatement({ start }, { editor }) {
    const reason = `Inside "with", any name may mean a property, so the recorder cannot tell which variable is meant. Write the object's name before each property.`;
    editor.refuse(start, reason);
  },
  LabeledStatement({ label, body }, state, walk) {
    walk(body, { ...state, labels: [...(state.labels ?? []), label.name] });
  },
  ExportNamedDeclaration({ declaration }, state, walk) {
    if (declaration) walk(declaration, state);
  },
  ExportDefaultDeclaration({ declaration }, state, walk) {
    giveName(declaration, "default", state);
    walk(declaration, state);
  },
  SwitchStatement(node, outer, walk) {
    const { editor } = outer;
    const list = node.cases.flatMap((each) => each.consequent);
    const site: Site = { kind: "block", variables: list.flatMap(declaredBy) };
    const { state, made } = enter(outer, node.start, site, functionNamesIn(list));
    editor.insert(node.start, `{let ${state.scope};`);
    markUnquoted(node.discriminant, outer, "switch");
    walk(node.discriminant, outer);
    // A first case that never matches is the only code that is sure to run among the cases.
    const brace = editor.tokenAfter(node.discriminant.end, tokTypes.braceL);
    editor.insert(brace.end, `case(${state.scope}=${whileOn("scope", made)},${hook}):`);
    for (const [index, { test, consequent, end }] of node.cases.entries()) {
      if (test) walk(test, state);
      visitAll(consequent, state, walk);
      const next = node.cases[index + 1];
      if (next && consequent.length > 0 && state.canStop)
        editor.insert(end, `;${stopAt(state, next.start, { surprise: "fall through" })};`);
    }
    editor.insert(node.end, "}");
  },
  TryStatement({ block, handler, finalizer }, state, walk) {
    watching(block, state, () => walk(block, state));
    if (handler) {
      const { param, body } = handler;
      state.editor.handlers.add(body.body);
      // V8 keeps a caught error's variable whether or not it is mentioned.
      const given = namesIn(param).map((name) => ({ name, isKept: param?.type === "Identifier" }));
      if (param) walk(param, inside(state, given));
      const first = `${hook}.forgetError();`;
      watching(body, state, () => visitBlock(body, state, walk, { given, first }));
    }
    if (!finalizer) return;
    state.editor.finalisers.add(finalizer.body);
    walk(finalizer, state);
  },
  ThrowStatement({ start, argument }, state, walk) {
    state.editor.insert(start, `${hook}.forgetError();`);
    markUnquoted(argument, state);
    walk(argument, state);
  },
  ReturnStatement({ argument }, state, walk) {
    if (!argument) return;
    markUnquoted(argument, state);
    const before = ` ${hook}.returns(${state.scope},(`;
    state.editor.wrap(argument, before, () => walk(argument, state), "))");
  },
  VariableDeclaration({ kind, declarations, start, end }, state, walk) {
    const isExported = state.editor.tokenBefore(start)?.type === tokTypes._export;
    const hasRoom = state.canStop && !isExported && !kind.endsWith("using");
    for (const [index, each] of declarations.entries()) {
      const needsStop = hasRoom && index > 0 && each.init;
      if (needsStop) state.editor.insert(each.start, `{}=(${stopAt(state, each.start)},0),`);
      walk(each, state);
    }
    if (kind !== "await using") return;
    // This is disposed of first, and so warns of the `await` that is coming.
    const where = here(state, start, { code: "await using" });
    state.editor.insert(end, `;using ${hook}u${start}=${hook}.disposes(${where});`);
  },
};
