import { tokTypes } from "acorn";
import type { AnyNode, DoWhileStatement, ForInStatement, ForOfStatement } from "acorn";
import type { WhileStatement } from "acorn";
import type { Site } from "../plan.ts";
import { declaredBy } from "./declarations.ts";
import { visitAwaitedSource } from "./pauses.ts";
import {
  enter,
  inside,
  stopAt,
  whileOn,
  type WalkState,
  type Visitors,
  type Walk,
} from "./walk-state.ts";
import { visitBlock, watching } from "./statements.ts";
import { unwrapped } from "./syntax.ts";
import { markUnquoted } from "./watch.ts";

function inLoop(state: WalkState, beforeNextTurn = ""): WalkState {
  const beforeContinue = new Map(state.beforeContinue);
  for (const label of ["", ...(state.labels ?? [])]) beforeContinue.set(label, beforeNextTurn);
  return { ...state, beforeContinue, labels: [] };
}

/** A declaration in a loop's head is no statement, and nothing can be added after it. */
function partsOf(head: AnyNode | null | undefined): AnyNode[] {
  return head?.type === "VariableDeclaration" ? head.declarations : head ? [head] : [];
}

function stopBefore(state: WalkState, offset: number): string {
  return state.canStop ? stopAt(state, offset) : "0";
}

function visitWhile(
  { test, body }: WhileStatement | DoWhileStatement,
  state: WalkState,
  walk: Walk,
): void {
  state.editor.insert(test.start, `${stopBefore(state, test.start)},`);
  markUnquoted(test, state, "loop");
  walk(test, state);
  visitBlock(body, inLoop(state), walk, { kind: "iteration" });
}

/** Its head has no room for a stop, so each turn ends with one. */
function visitEach(node: ForInStatement | ForOfStatement, state: WalkState, walk: Walk): void {
  const { left, right, body } = node;
  const head = { ...state, isLoopHead: true };
  const given = declaredBy(left);
  const isAwaited = "await" in node && node.await;
  for (const each of partsOf(left)) walk(each, inside(head, given));
  state.editor.quoted.add(unwrapped(right));
  // While the source is worked out, the loop's names mean variables that never become ready.
  const early = inside(
    head,
    given.map(({ name }) => ({ name })),
  );
  if (isAwaited) visitAwaitedSource(right, "for await", early, walk);
  else walk(right, early);

  const item = left.type === "VariableDeclaration" ? left.declarations[0]?.id : left;
  const value = item?.type === "Identifier" ? item.name : "undefined";
  const first = isAwaited ? `${whileOn("got", state.scope, value)};` : "";
  const again = `${stopBefore(head, node.start)};`;
  const turn = (): void =>
    visitBlock(body, inLoop(state, again), walk, { kind: "iteration", given, first });
  watching(body, state, turn, again);
}

function sharesName(body: AnyNode, { variables }: WalkState): boolean {
  const own = body.type === "BlockStatement" ? body.body.flatMap(declaredBy) : [];
  return own.some(({ name }) => variables.some((other) => other.name === name));
}

export const loops: Visitors = {
  WhileStatement: visitWhile,
  DoWhileStatement: visitWhile,
  ForInStatement: visitEach,
  ForOfStatement: visitEach,
  ForStatement({ start, init, test, update, body }, outer, walk) {
    const { editor } = outer;
    if (init?.type === "VariableDeclaration" && init.kind.endsWith("using")) {
      // V8 disposes of it twice if there is a function anywhere in the loop, and the recorder adds some.
      editor.refuse(
        start,
        `The recorder cannot follow "using" in the head of a counting loop. Declare it in a block around the loop.`,
      );
    }
    const variables = declaredBy(init);
    const isCopied = variables.some(({ kind }) => kind === "let");
    const site: Site = { kind: isCopied ? "iteration" : "block", variables };
    const entered = variables.length > 0 && enter(outer, start, site);
    const state = entered ? entered.state : outer;
    // The variables are copied before the first test and before each update. So is the one that
    // holds their scope, which must then be replaced.
    const isFirst = `${state.scope}first`;
    const fresh = entered && `${state.scope}=${whileOn("scope", entered.made)},`;
    if (fresh && init?.type === "VariableDeclaration") {
      const [{ start }] = init.declarations as [AnyNode];
      editor.insert(start, fresh + (isCopied ? `${isFirst}=1,` : ""));
    }
    for (const each of partsOf(init)) walk(each, state);

    const testStart = editor.tokenAfter(init?.end ?? start, tokTypes.semi).end;
    const renewal = isCopied ? `${isFirst}&&(${fresh}${isFirst}=0),` : "";
    editor.insert(testStart, `${renewal}${stopBefore(state, test?.start ?? start)},`);
    if (test) markUnquoted(test, state, "loop");
    if (test) walk(test, state);
    else editor.insert(testStart, "true");

    const updateStart = editor.tokenAfter(test?.end ?? testStart, tokTypes.semi).end;
    const beforeUpdate = update ? `${stopBefore(state, update.start)},` : "";
    editor.insert(updateStart, beforeUpdate + (isCopied ? fresh : ""));
    if (update) walk(update, state);
    else editor.insert(updateStart, "0");

    const kind = !isCopied ? "iteration" : sharesName(body, state) ? "block" : "body";
    visitBlock(body, inLoop(state), walk, { kind });
  },
  ContinueStatement({ start, label }, { editor, beforeContinue }) {
    editor.insert(start, beforeContinue?.get(label?.name ?? "") ?? "");
  },
};
