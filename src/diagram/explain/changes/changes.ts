// Variables and properties that have changed.
import type { Change } from "../../../trace/effects.ts";
import type { Box } from "../../../trace/model.ts";
import type { Moment, Remark } from "../moment.ts";
import { say } from "../sentence.ts";
import { weights } from "../weights.ts";
import { earlyTarget, propertyChange, sharing } from "./properties.ts";
import { endedBlockRemarks, newIterationRemarks, retainedScopeRemarks } from "./scope-lifetime.ts";
import { describeSeveralChanges } from "./several.ts";
import { hiding, tooLate, undeclared, variableChange } from "./variables.ts";

function changesIn(moment: Moment): Remark[] {
  const boxes = new Set(moment.all("change").flatMap(({ box }) => moment.box(box) ?? []));
  // A default's value is given with the other parameters'.
  if (moment.all("call").length > 0) boxes.delete(moment.box(moment.call?.own) as Box);
  return [...boxes].map((box) => {
    const changes = moment.all("change").filter((each) => each.box === box.id);
    const one = box.kind === "scope" ? variableChange : propertyChange;
    const phrase =
      changes.length > 1
        ? describeSeveralChanges(moment, box, changes)
        : one(moment, box, changes[0] as Change);
    const more =
      box.kind === "scope"
        ? (hiding(moment, box, changes) ??
          undeclared(moment, box, changes) ??
          tooLate(moment, box, changes))
        : (earlyTarget(moment, box) ?? sharing(moment, box));
    return { weight: weights.change, phrase: say`${phrase}${more}` };
  });
}

function freezeRemarks(moment: Moment): Remark[] {
  return moment.step.boxes.flatMap(({ id, state }) => {
    const old = /^(frozen|sealed|not extensible)$/.test(state ?? "") && moment.boxBefore(id);
    if (!old || old.state === state) return [];
    const isShallow =
      state === "frozen" &&
      moment
        .box(id)
        ?.slots.some(({ value }) => typeof value === "number" && !moment.box(value)?.state);
    return {
      weight: weights.change,
      phrase: say`${moment.object(id)} is now ${state}${isShallow && ", but what it holds is not"}.`,
    };
  });
}

export function changeRemarks(moment: Moment): Remark[] {
  const lifetimes = [retainedScopeRemarks, endedBlockRemarks, newIterationRemarks];
  return [changesIn, freezeRemarks, ...lifetimes].flatMap((each) => each(moment));
}
