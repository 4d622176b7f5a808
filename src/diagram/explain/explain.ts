// Chooses what to say of a step. Every word comes from the recording: what it cannot tell is left out.
import type { Mark, Recording } from "../../trace/model.ts";
import { eventIn } from "./calls/events.ts";
import { changeRemarks } from "./changes/changes.ts";
import { Moment, truncateCode, type Remark } from "./moment.ts";
import { readRemarks } from "./reads/reads.ts";
import {
  capitalised,
  code,
  joined,
  say,
  textOf,
  type Explanation,
  type Phrase,
} from "./sentence.ts";
import { firstMicrotask, task, waitingRemarks } from "./waiting.ts";
import { weights } from "./weights.ts";

/** A remark is said beside others only if it weighs this much, and if there is room. */
const importantWeight = 60;
const roomInCharacters = 270;

/** Says what has just happened, which is what the step's picture shows. */
export function explain(recording: Recording, index: number): Explanation {
  const moment = new Moment(recording, index);
  const cause = moment.step.event !== "end" && moment.all("task").at(-1);
  const [opening, printed, event] = [
    cause ? task(moment, cause) : undefined,
    printing(moment),
    eventIn(moment),
  ];
  // In `--count === 0` the change comes before the test.
  const changesFirst = moment
    .all("result")
    .some(
      ({ code, operator }) => operator !== "++" && operator !== "--" && /^(\+\+|--)/.test(code),
    );
  const sources = changesFirst ? [changeRemarks, readRemarks] : [readRemarks, changeRemarks];
  const remarks = [...sources, waitingRemarks].flatMap((each) => each(moment));
  const chosen = choose(
    remarks,
    [opening, printed, event].flatMap((each) => each ?? []),
  );
  const isAfter = ({ isLast }: Remark): boolean => isLast === true;
  const phrases = (list: Remark[]): Phrase[] => list.map(({ phrase }) => phrase);
  const sentences = [
    opening,
    ...phrases(chosen.filter((each) => !isAfter(each))),
    printed,
    event,
    ...phrases(chosen.filter(isAfter)),
    firstMicrotask(moment),
  ].flatMap((each) => (each?.parts.length ? capitalised(each) : []));

  const whole = sentences.length > 0 ? joined(sentences, " ") : capitalised(fallback(moment));
  const silent = joined([
    event,
    ...phrases(remarks.filter(({ weight }) => weight === weights.marksOnly)),
  ]);
  const search = whole.search ?? silent.search;
  const marks = [...whole.marks, ...silent.marks].flatMap((mark) => inPicture(moment, mark));
  const isDrawn = search?.path.every((id) => moment.box(id));
  return {
    parts: whole.parts,
    line: lineOf(moment),
    marks: [...new Map(marks.map((mark) => [`${mark.box} ${mark.slot}`, mark])).values()],
    search: isDrawn ? search : undefined,
  };
}

/** The remarks of highest weight, in their original order. A tie goes to the later, outer expression. */
function choose(remarks: Remark[], others: Phrase[]): Remark[] {
  let length = textOf(joined(others).parts).length;
  const chosen = new Map<string, Remark>();
  for (const remark of remarks.toReversed().sort((a, b) => b.weight - a.weight)) {
    const text = textOf(remark.phrase.parts);
    const isNeeded =
      chosen.size === 0 &&
      (remark.weight >= importantWeight ||
        (length < 60 && remark.weight >= weights.ownProperty) ||
        length === 0);
    // A lone, short remark leaves room for the sum behind it.
    const isWorking = remark.weight === weights.operator && chosen.size === 1 && length < 40;
    const fits =
      chosen.size < 3 &&
      (remark.weight >= importantWeight || isWorking) &&
      length + text.length <= roomInCharacters;
    if (!text || chosen.has(text) || !(isNeeded || fits)) continue;
    chosen.set(text, remark);
    length += text.length;
  }
  return remarks.filter((each) => [...chosen.values()].includes(each));
}

function printing(moment: Moment): Phrase | undefined {
  const { recording, before, step } = moment;
  const lines = recording.output
    .slice(before?.printed ?? step.printed, step.printed)
    .trimEnd()
    .split("\n");
  const [first = ""] = lines;
  if (!before || before.printed === step.printed) return undefined;
  // A large object is printed over several lines, of which the first is only a bracket.
  const whole = /[[{]$/.test(first)
    ? lines
        .slice(0, -1)
        .map((each) => each.trim())
        .join(" ")
    : first;
  const text = truncateCode(lines.length > 1 ? `${whole}…` : first);
  const line = moment
    .all("result")
    .findLast(({ builtIn, code }) => builtIn && code.startsWith("console."))?.line;
  return say`${line ? `Line ${line}` : "The program"} prints ${text ? code(text) : "an empty line"}.`;
}

/** The line that has run since the step before. */
function lineOf({ before, step, effects }: Moment): number | undefined {
  if (
    effects.some(({ kind }) => kind === "task") ||
    /^(return|yield|await|resume|throw)$/.test(step.event)
  )
    return step.line;
  const hasLeft = before && /^(return|yield|await)$/.test(before.event);
  return hasLeft ? before.stack.at(-2)?.line : before?.line;
}

function fallback(moment: Moment): Phrase {
  const { before, step, call } = moment;
  if (!step.line) return say`Nothing is running.`;
  if (!before) return say`The run starts at line ${step.line}.`;
  const left = before.stack.at(-1);
  if (before.event === "throw")
    return say`The throw skips what was left, and the run goes on at line ${step.line}.`;
  if (left && left.id !== call?.id && /^(return|yield|await)$/.test(before.event)) {
    const callee = moment.callee(moment.boxBefore(left.own), left.name);
    return say`${callee} has ${before.event === "return" ? "returned" : "paused"}, so the run goes on at line ${step.line}.`;
  }
  return step.event === "start" ? say`Line ${step.line} is next.` : say`Line ${step.line} goes on.`;
}

/** A mark for a slot that is not drawn falls back on its box. */
function inPicture(moment: Moment, { box, slot }: Mark): Mark[] {
  const slots = moment.box(box)?.slots;
  if (!slots) return [];
  return [slots.some(({ name }) => name === slot) ? { box, slot } : { box }];
}
