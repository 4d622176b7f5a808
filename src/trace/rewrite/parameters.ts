// Parameters are set before a function's body has told the runtime about the call.
import { tokTypes, type AnyNode, type Function as FunctionNode } from "acorn";
import { hook } from "../plan.ts";
import { readerOf, whileOn, type WalkState, type Walk } from "./walk-state.ts";
import { directivesIn, makesCall, makesFunction } from "./syntax.ts";

/** The names in a parameter that have a default, each with its `defaultText`. */
export function defaultsIn(node: AnyNode | null): [name: string, text: string][] {
  if (node?.type === "ObjectPattern") return node.properties.flatMap(defaultsIn);
  if (node?.type === "ArrayPattern") return node.elements.flatMap(defaultsIn);
  if (node?.type === "Property") return defaultsIn(node.value);
  if (node?.type !== "AssignmentPattern") return [];
  const { left, right } = node;
  if (left.type !== "Identifier") return defaultsIn(left);
  const isSimple = right.type === "Literal" && !right.regex && !right.bigint;
  return [[left.name, isSimple ? JSON.stringify(right.value) : "…"]];
}

/** Gives code for a key, which is one object for each call in the parameters and in the body. */
export function visitParameters(
  node: FunctionNode,
  site: number,
  body: WalkState,
  walk: Walk,
): string {
  const { outer } = body;
  const { params } = node;
  const variables = body.variables.filter(
    ({ name, kind }) => kind === "parameter" || name === "this",
  );
  const last = params.at(-1);
  const rest = last?.type === "RestElement" ? last.argument : undefined;
  const isArrow = node.type === "ArrowFunctionExpression";
  // Nothing else can tell the runtime about an async generator that has not started.
  // The parameter that this adds would forbid a "use strict", and change a sloppy `arguments`.
  const hasDirective =
    node.body.type === "BlockStatement" && directivesIn(node.body.body).length > 0;
  const announces = node.async && node.generator && !rest && !body.isSloppy && !hasDirective;
  const needsKey = announces || params.some((each) => makesFunction(each) || makesCall(each));
  const restName = !rest ? `${hook}rest` : rest.type === "Identifier" ? rest.name : "undefined";
  const key = !needsKey ? "undefined" : isArrow ? restName : "arguments";
  const early = whileOn("early", site, outer?.scope ?? "", readerOf(variables), `()=>${key}`);

  const state = { ...body, variables, canStop: false, scopeToMake: early };
  for (const each of params) walk(each, state);

  if (announces) append(node, `...{[${hook}.unstarted(${early})]:${hook}rest}`, body);
  else if (needsKey && isArrow && !rest) append(node, `...${restName}`, body);
  return key;
}

/** A rest parameter adds nothing to a function's `length`. */
function append({ body }: FunctionNode, parameter: string, { editor }: WalkState): void {
  let parenthesis = editor.tokenBefore(body.start);
  if (parenthesis.type === tokTypes.arrow) parenthesis = editor.tokenBefore(parenthesis.start);
  const { type } = editor.tokenBefore(parenthesis.start);
  const comma = type === tokTypes.comma || type === tokTypes.parenL ? "" : ",";
  editor.insert(parenthesis.start, comma + parameter);
}
