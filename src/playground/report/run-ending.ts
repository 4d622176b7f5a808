import { describeEnding } from "../../execute/judge/verdict.ts";
import { create, lineButton, panel } from "../../browser/dom.ts";
import type { Result } from "../../runner/run.ts";

/** Says why a run did not simply finish. */
export function endingPanel(
  { ending, line }: Result,
  output: string,
  goToLine: (line: number) => void,
): HTMLElement {
  const [kind, label, text] = explain(ending, output);
  const place = line ? [lineButton(line, goToLine), " "] : [];
  return panel(kind, label, create("pre", {}, ...place, create("samp", {}, text)));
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
