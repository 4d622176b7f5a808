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

function inLoop(place: WalkState, beforeNextTurn = ""): WalkState {
  const beforeContinue = new Map(place.beforeContinue);
  for (const label of ["", ...(place.labels ?? [])]) beforeContinue.set(label, beforeNextTurn);
  return { ...place, beforeContinue, labels: [] };
}

/** A declaration in a loop's head is no statement, and nothing can be added after it. */
function partsOf(head: AnyNode | null | undefined): AnyNode[] {
  return head?.type === "VariableDeclaration" ? head.declarations : head ? [head] : [];
}

function stopBefore(place: WalkState, offset: number): string {
  return place.canStop ? stopAt(place, offset) : "0";
}

function visitWhile(
  { test, body }: WhileStatement | DoWhileStatement,
  place: WalkState,
  walk: Walk,
): void {
  place.editor.insert(test.start, `${stopBefore(place, test.start)},`);
  walk(test, place);
  visitBlock(body, inLoop(place), walk, { kind: "turn" });
}

/** Its head has no room for a stop, so each turn ends with one. */
function visitEach(node: ForInStatement | ForOfStatement, place: WalkState, walk: Walk): void {
  const { left, right, body } = node;
  const head = { ...place, isLoopHead: true };
  const given = declaredBy(left);
  const isAwaited = "await" in node && node.await;
  for (const each of partsOf(left)) walk(each, inside(head, given));
  place.editor.quoted.add(unwrapped(right));
  if (isAwaited) visitAwaitedSource(right, "for await", head, walk);
  else walk(right, head);

  const item = left.type === "VariableDeclaration" ? left.declarations[0]?.id : left;
  const value = item?.type === "Identifier" ? item.name : "undefined";
  const first = isAwaited ? `${whileOn("got", place.scope, value)};` : "";
  const again = `${stopBefore(head, node.start)};`;
  const turn = (): void =>
    visitBlock(body, inLoop(place, again), walk, { kind: "turn", given, first });
  watching(body, place, turn, again);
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
    const variables = declaredBy(init);
    const isCopied = variables.some(({ canChange }) => canChange);
    const site: Site = { kind: isCopied ? "turn" : "block", variables };
    const entered = variables.length > 0 && enter(outer, start, site);
    const place = entered ? entered.place : outer;
    // The variables are copied before the first test and before each update. So is the one that
    // holds their scope, which must then be replaced.
    const isFirst = `${place.scope}first`;
    const fresh = entered && `${place.scope}=${whileOn("scope", entered.made)},`;
    if (fresh && init?.type === "VariableDeclaration") {
      const [{ start }] = init.declarations as [AnyNode];
      // What `using` declares must be disposable.
      const declared = init.kind.endsWith("using") ? `${place.scope}=null,` : fresh;
      editor.insert(start, declared + (isCopied ? `${isFirst}=1,` : ""));
    }
    for (const each of partsOf(init)) walk(each, place);

    const testStart = editor.tokenAfter(init?.end ?? start, tokTypes.semi).end;
    const renewal = isCopied ? `${isFirst}&&(${fresh}${isFirst}=0),` : "";
    editor.insert(testStart, `${renewal}${stopBefore(place, test?.start ?? start)},`);
    if (test) walk(test, place);
    else editor.insert(testStart, "true");

    const updateStart = editor.tokenAfter(test?.end ?? testStart, tokTypes.semi).end;
    const beforeUpdate = update ? `${stopBefore(place, update.start)},` : "";
    editor.insert(updateStart, beforeUpdate + (isCopied ? fresh : ""));
    if (update) walk(update, place);
    else editor.insert(updateStart, "0");

    const kind = !isCopied ? "turn" : sharesName(body, place) ? "block" : "body";
    visitBlock(body, inLoop(place), walk, { kind });
  },
  ContinueStatement({ start, label }, { editor, beforeContinue }) {
    editor.insert(start, beforeContinue?.get(label?.name ?? "") ?? "");
  },
};
