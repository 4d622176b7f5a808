// Scopes that outlive their call, and those that a loop makes for each iteration.
import { scopeChain, type Moment, type Remark } from "../moment.ts";
import { has } from "../reads/names.ts";
import { code, listed, marked, say, type Phrase } from "../sentence.ts";
import { weights } from "../weights.ts";

export function retainedScopeRemarks(moment: Moment): Remark[] {
  const { before, step } = moment;
  const scope = before?.event === "return" && moment.box(before.stack.at(-1)?.own);
  if (!scope || scope.scope?.kind !== "call") return [];
  // A promise's executor nearly always stays for its `resolve`, and a new task is another subject.
  if (scope.givenTo === "Promise" || moment.all("task").length > 0) return [];
  const isUsed = (name: string): boolean => scope.slots.some((slot) => slot.name === name);
  const keepers = step.boxes.filter(
    ({ kind, keeps, uses }) => kind === "function" && keeps === scope.id && uses?.some(isUsed),
  );
  const [keeper] = keepers;
  if (!keeper) return [];
  // "`f` uses `f`" would give one name two meanings.
  const holder = moment.holdersOf(keeper.id).find(({ name }) => !keeper.uses?.includes(name));
  const user = holder
    ? moment.nameOf(holder, keeper.id)
    : keeper.givenTo
      ? moment.callee(keeper)
      : marked("a function made in it", keeper.id);
  const names = keeper.uses
    ?.filter(isUsed)
    .slice(0, 3)
    .map((name) => code(name, scope.id, name));
  const phrase = say`${moment.callee(scope)} has returned. Its scope stays, because ${user} uses ${listed(names ?? [])}.`;
  return [{ weight: weights.retainedScope, phrase }];
}

/** For a block that has ended, and whose variable was hiding another. */
export function endedBlockRemarks(moment: Moment): Remark[] {
  const { before, step, call } = moment;
  const left = before?.stack.at(-1);
  if (!before || !left || left.id !== call?.id) return [];
  const inReach = scopeChain(step, call.scope);
  const names = scopeChain(before, left.scope)
    .filter(({ id, scope }) => scope?.kind === "block" && inReach.every((each) => each.id !== id))
    .flatMap(({ slots }) => slots.filter(({ role }) => !role).map(({ name }) => name));
  return names.slice(0, 3).flatMap((name) => {
    const outer = inReach.find((each) => has(each, name));
    if (!outer || !moment.boxBefore(outer.id)) return [];
    const phrase = say`The block has ended, so ${code(name, outer.id, name)} means the outer one again.`;
    return { weight: weights.retainedIteration, phrase, isLast: true };
  });
}

function sameAs(moment: Moment, id: number, name: string): Phrase {
  const isHeld = moment.holdersOf(id).some((each) => each.name !== name);
  return say`${isHeld && `the same ${moment.box(id)?.kind ?? "object"} as `}${moment.object(id, name)}`;
}

export function newIterationRemarks(moment: Moment): Remark[] {
  const { step, call } = moment;
  const turn = scopeChain(step, call?.scope).find(
    ({ id, scope }) =>
      scope?.kind === "iteration" && scope.call === call?.id && !moment.boxBefore(id),
  );
  const slot = turn?.slots.find(({ role }) => !role);
  if (!turn || !slot) return [];
  const value =
    typeof slot.value === "string" ? code(slot.value) : sameAs(moment, slot.value, slot.name);
  const isKept = step.boxes.some(
    (box) => box !== turn && box.site === turn.site && box.scope?.call === call?.id,
  );
  const name = code(slot.name, turn.id, slot.name);
  const phrase = isKept
    ? say`This turn of the loop has a new ${name}, which is ${value}. Each earlier turn keeps its own.`
    : say`In this turn of the loop, ${name} is ${value}${slot.value === '"0"' && ", which is a string and not a number"}.`;
  return [{ weight: isKept ? weights.retainedIteration : weights.iteration, phrase }];
}
