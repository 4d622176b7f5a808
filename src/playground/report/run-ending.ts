import { describeEnding } from "../../execute/judge/verdict.ts";
import { create, lineButton, panel } from "../../browser/dom.ts";
import type { DomUse } from "../../runner/compile/dom-uses.ts";
import { excerpt } from "./excerpt.ts";
import type { Result } from "../../runner/run.ts";

/** Says why a run did not simply finish. */
export function endingPanel(
  { ending, line }: Result,
  output: string,
  goToLine: (line: number) => void,
): HTMLElement {
  const [kind, label, text] = explain(ending, output);
  const link = line ? [lineButton(line, goToLine), " "] : [];
  return panel(kind, label, create("pre", {}, ...link, create("samp", {}, excerpt(String(text)))));
}

/** Whether the error that ended a run came from its use of the DOM, and so needs no panel too. */
export function endedAtDomUse({ ending, line, domUse }: Result): boolean {
  if (ending.kind !== "threw" || !domUse || domUse.line !== line) return false;
  return ending.name === "ReferenceError" || ending.name === "TypeError";
}

export function noDomNotice(
  result: Result,
  { name, line }: DomUse,
  goToLine: (line: number) => void,
): HTMLElement {
  const outcome = endedAtDomUse(result) ? ", so the run ended at " : ", though it is used on ";
  const parts = ["There is no web page here, and no ", create("code", {}, name), outcome];
  const sentence = create("span", {}, ...parts, lineButton(line, goToLine), ".");
  return create("p", { className: "wo-notice wo-no-dom" }, sentence);
}

function explain(
  ending: Result["ending"],
  output: string,
): [kind: string, label: string, text: string] {
  switch (ending.kind) {
    case "refused":
      return ["thrown", "your code cannot run", ending.reason];
    case "threw": {
      const verb = ending.rejected ? "leaves an unhandled rejection" : "throws";
      return ["thrown", `${output === "" ? "your run" : "and then"} ${verb}`, ending.text];
    }
    case "stopped":
      return ["ended", "your run was stopped", "You stopped it. Your edit is kept."];
    case "exited":
    case "unsettled":
      return ["ended", "your run ended early", `Your code ${describeEnding(ending)}`];
    default:
      return [
        "ended",
        "your run was stopped",
        `Your code ${describeEnding(ending)} Your edit is kept.`,
      ];
  }
}
