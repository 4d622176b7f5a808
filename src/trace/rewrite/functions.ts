import type { AnyNode, Function as FunctionNode } from "acorn";
import { hook, signature, type Site, type Variable } from "../plan.ts";
import { declaredIn, functionNamesIn, functionsIn, hoistedFrom, namesIn } from "./declarations.ts";
import { keepingName } from "./names.ts";
import { enter, here, inside, mention, reportingErrors, stopAt, whileOn } from "./walk-state.ts";
import type { WalkState, Visitors, Walk } from "./walk-state.ts";
import { defaultsIn, visitParameters } from "./parameters.ts";
import { visitAll } from "./statements.ts";
import { directivesIn, labelOf, makesFunction, staysSloppy, useOfThis } from "./syntax.ts";
import { markUnquoted } from "./watch.ts";

/**
 * The body goes inside a `try`, where a function may not share its name with a `var`, a parameter or another
 * function. So one that does is renamed, and this gives the code that puts it in its variable.
 */
function renameClashes(statements: AnyNode[], { editor, isSloppy, variables }: WalkState): string {
  const hoisted = statements.flatMap((each) => hoistedFrom(each, isSloppy));
  const parameters = variables.filter(({ kind }) => kind === "parameter");
  const names = [
    ...functionNamesIn(statements),
    ...[...hoisted, ...parameters].map(({ name }) => name),
  ];
  const clashing = functionsIn(statements).filter(
    ({ id }) => names.indexOf(id.name) !== names.lastIndexOf(id.name),
  );
  const assignments = clashing.map(({ id }) => {
    editor.replace(id, `${hook}f${id.start}`);
    return `var ${id.name}=${hook}.named(${hook}f${id.start},"${id.name}");`;
  });
  return assignments.join("");
}

/** Visits a function's parameters and body. Telling the runtime that it exists is the caller's job. */
export function visitFunction(
  node: FunctionNode,
  around: WalkState,
  walk: Walk,
  name?: string,
  classSite?: number,
): void {
  const { editor } = around;
  const { body, params, id, async: isAsync, generator: isGenerator } = node;
  const statements = body.type === "BlockStatement" ? body.body : [];
  const isArrow = node.type === "ArrowFunctionExpression";
  const isSloppy = around.isSloppy && staysSloppy(statements);
  const defaults = new Map(params.flatMap(defaultsIn));
  const declared = declaredIn(statements, isSloppy);
  const isRedeclared = (name: string): boolean =>
    params.some(makesFunction) && declared.some((each) => each.name === name);
  const variables: Variable[] = [
    ...(useOfThis(...params, body) ? [{ name: "this", isBorrowed: isArrow }] : []),
    ...params.flatMap(namesIn).map((name): Variable => ({
      name,
      kind: "parameter",
      defaultText: defaults.get(name),
      isRedeclared: isRedeclared(name) || undefined,
    })),
    ...declared,
  ];
  const label = labelOf(editor.text, node);
  const site: Site = {
    kind: "call",
    variables,
    name: id?.name ?? name,
    label,
    givenTo: editor.recipients.get(node as AnyNode),
    classSite,
    isArrow,
    isAsync,
    isGenerator,
  };
  const ownName = node.type === "FunctionExpression" ? namesIn(id) : [];
  const outer = inside(
    around,
    ownName.map((name) => ({ name, isOwnName: true })),
  );
  const { index, made, ...entered } = enter(outer, node.start, site, functionNamesIn(statements));
  const state = {
    ...entered.state,
    isDeferred: true,
    canStop: true,
    scopeToMake: undefined,
    isSloppy,
    isLoopHead: false,
    labels: [],
  };
  const key = visitParameters(node, index, state, walk);

  const { scope } = state;
  const opening = [
    `;let ${scope};try{`,
    renameClashes(statements, state),
    `${scope}=${whileOn("call", made, key)};`,
    isGenerator && !isAsync ? `if(${hook}.isProbing)yield;` : "",
  ].join("");
  const closing = `}${reportingErrors(state, "failed")}finally{${hook}.leave(${scope})}${signature}${index}*/`;
  if (body.type === "BlockStatement") {
    editor.insert(directivesIn(statements).at(-1)?.end ?? body.start + 1, opening);
    visitAll(statements, state, walk);
    editor.insert(body.end - 1, `;${whileOn("ends", here(state, body.end - 1))}${closing}`);
  } else {
    markUnquoted(body, state);
    const before = `{${opening}${stopAt(state, body.start)};return ${hook}.returns(${scope},`;
    editor.wrap(body, before, () => walk(body, state), `)${closing}}`);
  }
}

function visitExpression(node: FunctionNode & AnyNode, state: WalkState, walk: Walk): void {
  const { editor, scope } = state;
  const visit = (): void =>
    visitFunction(node, state, walk, editor.names.get(node) ?? editor.nicknames.get(node));
  editor.wrap(node, `(${hook}.made(${scope},`, () => keepingName(node, state, visit), "))");
}

export const functions: Visitors = {
  FunctionDeclaration(node, state, walk) {
    if (node.id) mention(node.id.name, node.id.start, state);
    visitFunction(node, state, walk, "default");
  },
  FunctionExpression: visitExpression,
  ArrowFunctionExpression: visitExpression,
};
