import type { Class, PropertyDefinition } from "acorn";
import { signature, type Site } from "../plan.ts";
import { namesIn } from "./declarations.ts";
import { visitFunction } from "./functions.ts";
import { giveName, keepingName } from "./names.ts";
import { enter, inside, visitInScope, whileOn } from "./walk-state.ts";
import type { WalkState, Visitors, Walk } from "./walk-state.ts";
import { visitBlock } from "./statements.ts";
import { isAnonymous, keyOf, makesCall, unwrapped, useOfThis } from "./syntax.ts";
import { markUnquoted } from "./watch.ts";

function visitField(field: PropertyDefinition, around: WalkState, walk: Walk): void {
  const { value } = field;
  if (!value) return;
  const outer = inside(around, [{ name: "this" }], { isDeferred: true, canStop: false });
  const name = keyOf(field);
  const node = unwrapped(value);
  giveName(value, name, outer);
  if (name === undefined && isAnonymous(value)) {
    // Anything around it would cost it its computed name.
    if ("params" in node) visitFunction(node, outer, walk);
    else walk(node, outer);
  } else if (useOfThis(value) === "kept" || makesCall(value)) {
    const variables = [{ name: "this" }];
    const site: Site = makesCall(value)
      ? { kind: "call", variables, name: name ? `field ${name}` : "field" }
      : { kind: "block", variables };
    const { state, made } = enter(outer, value.start, site);
    markUnquoted(value, state);
    visitInScope(value, { ...state, scopeToMake: whileOn("scope", made) }, walk);
  } else {
    walk(value, outer);
  }
  around.editor.insert(value.end, ";");
}

/** Only code inside a class can read its #private fields. */
function privateReaders({ body }: Class): string {
  const names = body.body.flatMap((member) =>
    member.type === "PropertyDefinition" && member.key.type === "PrivateIdentifier"
      ? `#${member.key.name}`
      : [],
  );
  return `[${names.map((name) => `["${name}",o=>${name} in o,o=>o.${name}]`)}]`;
}

function visitClass(node: Class, outer: WalkState, walk: Walk, name?: string): void {
  const { editor } = outer;
  const fields = node.body.body.flatMap((each) =>
    each.type === "PropertyDefinition" && !each.static && each.key.type !== "PrivateIdentifier"
      ? (keyOf(each) ?? [])
      : [],
  );
  const site: Site = { kind: "class", variables: [], fields };
  const index = editor.addSite(node.start, site);
  const state = inside(
    outer,
    namesIn(node.id).map((name) => ({ name })),
    { site, isSloppy: false },
  );
  if (node.superClass) walk(node.superClass, state);
  const hasStaticMethods = node.body.body.some(
    (each) => each.type === "MethodDefinition" && each.static,
  );
  const announce = whileOn(
    "defined",
    state.scope,
    "this",
    privateReaders(node),
    `${hasStaticMethods}`,
  );
  editor.insert(node.body.start + 1, `static{${announce}}`);
  for (const member of node.body.body) {
    if (member.type === "StaticBlock") {
      visitBlock(member, inside(state, [{ name: "this" }], { isDeferred: true }), walk, {});
      continue;
    }
    if (member.computed) walk(member.key, state);
    if (member.type === "PropertyDefinition") visitField(member, state, walk);
    else if (member.kind === "constructor") visitFunction(member.value, state, walk, name, index);
    else visitFunction(member.value, state, walk, keyOf(member));
  }
  editor.insert(node.end - 1, `${signature}${index}*/`);
}

export const classes: Visitors = {
  ClassDeclaration: (node, state, walk) =>
    visitClass(node, state, walk, node.id?.name ?? "default"),
  ClassExpression(node, state, walk) {
    const name = node.id?.name ?? state.editor.names.get(node);
    keepingName(node, state, () => visitClass(node, state, walk, name));
  },
};
