import type { AnyNode } from "acorn";
import { tokTypes } from "acorn";
import { hook, type Site, type Variable } from "../plan.ts";
import { markUnquoted } from "./calls.ts";
import { declaredBy, declaredIn, functionNamesIn, namesIn, withoutExport } from "./declarations.ts";
import { giveName } from "./names.ts";
import { enter, here, inside, reportingErrors, stopAt, whileOn } from "./walk-state.ts";
import type { WalkState, Visitors, Walk } from "./walk-state.ts";

/** Nothing happens at these, or else they have stops within. */
const silent = /^(Block|Empty|Debugger|Try|While|DoWhile)Statement|^(Function|Import|Export)/;

function withoutLabels(node: AnyNode): AnyNode {
  return node.type === "LabeledStatement" ? withoutLabels(node.body) : node;
}

function needsStop(statement: AnyNode, text: string): boolean {
  const node = withoutLabels(withoutExport(statement));
  switch (node.type) {
    case "VariableDeclaration":
      return node.kind !== "var" || node.declarations.some(({ init }) => init);
    case "ClassDeclaration":
      return node.body.body.some((member) => member.type === "PropertyDefinition" && member.static);
    case "ExpressionStatement":
      // Sucrase writes a parameter property like this, and the playground looks for the very text.
      return !/^;this\.([$\w]+) = \1;?$/.test(text.slice(node.start - 1, node.end));
    default:
      return !silent.test(node.type);
  }
}

export function visitAll(list: AnyNode[], place: WalkState, walk: Walk): void {
  for (const node of list) {
    if (place.canStop && needsStop(node, place.editor.text)) {
      const isLoopHead = withoutLabels(node).type === "ForOfStatement";
      place.editor.insert(node.start, `${stopAt({ ...place, isLoopHead }, node.start)};`);
    }
    walk(node, place);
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
  const place = { ...(entered ? entered.place : outer), labels: [] };
  const opening =
    (entered ? `const ${place.scope}=${whileOn("scope", entered.made)};` : "") + first;
  if (!isBlock)
    return place.editor.wrap(node, `{${opening}`, () => visitAll(list, place, walk), "}");
  place.editor.insert(place.editor.tokenAfter(node.start, tokTypes.braceL).end, opening);
  visitAll(list, place, walk);
}

/** Has the runtime see an error before a `catch`, a `finally` or a loop's clean-up does. */
export function watching(node: AnyNode, place: WalkState, visit: () => void, last = ""): void {
  place.editor.wrap(node, "{try", visit, `${reportingErrors(place)}${last}}`);
}

export const statements: Visitors = {
  Program({ body }, outer, walk) {
    const [first, last] = [body[0], body.at(-1)];
    if (!first || !last) return;
    const site: Site = { kind: "module", variables: declaredIn(body) };
    const { place, made } = enter(outer, first.start, site, functionNamesIn(body));
    // In a cycle of imports, the module's functions can be called before this has run.
    place.editor.insert(first.start, `var ${place.scope}=${whileOn("call", made)};`);
    visitAll(body, place, walk);
    place.editor.insert(last.end, `;${hook}.leave(${place.scope});`);
  },
  /** Only a statement that stands alone, as after an `if`, is visited by this name. */
  Statement: (node, place, walk) => visitBlock(node, place, walk, {}),
  BlockStatement: (node, place, walk) => visitBlock(node, place, walk, {}),
  LabeledStatement({ label, body }, place, walk) {
    walk(body, { ...place, labels: [...(place.labels ?? []), label.name] });
  },
  ExportNamedDeclaration({ declaration }, place, walk) {
    if (declaration) walk(declaration, place);
  },
  ExportDefaultDeclaration({ declaration }, place, walk) {
    giveName(declaration, "default", place);
    walk(declaration, place);
  },
  SwitchStatement(node, outer, walk) {
    const { editor } = outer;
    const list = node.cases.flatMap((each) => each.consequent);
    const site: Site = { kind: "block", variables: list.flatMap(declaredBy) };
    const { place, made } = enter(outer, node.start, site, functionNamesIn(list));
    editor.insert(node.start, `{let ${place.scope};`);
    walk(node.discriminant, outer);
    // A first case that never matches is the only code that is sure to run among the cases.
    const brace = editor.tokenAfter(node.discriminant.end, tokTypes.braceL);
    editor.insert(brace.end, `case(${place.scope}=${whileOn("scope", made)},${hook}):`);
    for (const { test, consequent } of node.cases) {
      if (test) walk(test, place);
      visitAll(consequent, place, walk);
    }
    editor.insert(node.end, "}");
  },
  TryStatement({ block, handler, finalizer }, place, walk) {
    watching(block, place, () => walk(block, place));
    if (handler) {
      const { param, body } = handler;
      // V8 keeps a caught error's variable whether or not it is mentioned.
      const given = namesIn(param).map((name) => ({ name, isKept: param?.type === "Identifier" }));
      if (param) walk(param, inside(place, given));
      const first = `${hook}.forgetError();`;
      watching(body, place, () => visitBlock(body, place, walk, { given, first }));
    }
    if (finalizer) walk(finalizer, place);
  },
  ThrowStatement({ start, argument }, place, walk) {
    place.editor.insert(start, `${hook}.forgetError();`);
    walk(argument, place);
  },
  ReturnStatement({ argument }, place, walk) {
    if (!argument) return;
    markUnquoted(argument, place);
    const before = ` ${hook}.returns(${place.scope},(`;
    place.editor.wrap(argument, before, () => walk(argument, place), "))");
  },
  VariableDeclaration({ kind, declarations, start, end }, place, walk) {
    const isExported = place.editor.tokenBefore(start)?.type === tokTypes._export;
    const hasRoom = place.canStop && !isExported && !kind.endsWith("using");
    for (const [index, each] of declarations.entries()) {
      const needsStop = hasRoom && index > 0 && each.init;
      if (needsStop)
        place.editor.insert(each.start, `${hook}d${each.start}=${stopAt(place, each.start)},`);
      walk(each, place);
    }
    if (kind !== "await using") return;
    // This is disposed of first, and so warns of the `await` that is coming.
    const where = here(place, start, "await using");
    place.editor.insert(end, `;using ${hook}u${start}=${hook}.disposes(${where});`);
  },
};
