import { trimLineEnds } from "../../chapter/tags/choices.ts";
import type { Choice, Example, Problem } from "../../chapter/model.ts";
import type { Outcome } from "../model.ts";
import { shownText } from "../shown-text.ts";

/** A run as a choice must spell it. An error's message is left out, since nobody could guess it. */
function transcript({ output, ending }: Outcome): string {
  const thrown = ending.kind === "threw" ? `throws ${ending.name ?? ending.text}` : "";
  const parts = [trimLineEnds(shownText(output)), thrown].filter((part) => part !== "");
  return parts.join("\n") || "prints nothing";
}

export function isRight({ text }: Choice, outcome: Outcome): boolean {
  return (
    text === transcript(outcome) || (text === "does not compile" && outcome.diagnostics.length > 0)
  );
}

export function judgeChoices({ source, choices, options }: Example, outcome: Outcome): Problem[] {
  const [first] = choices ?? [];
  if (!choices || !first) return [];
  const at = ({ line, column }: Choice, message: string): Problem => ({
    source,
    line,
    column,
    message,
  });
  if (options.varies) {
    return [
      at(first, `An output that varies has no one right choice. Remove the choices, or "varies".`),
    ];
  }

  const [right, alsoRight] = choices.filter((choice) => isRight(choice, outcome));
  if (!right) {
    return [at(first, `No choice matches the run. Make one of them read:\n${transcript(outcome)}`)];
  }
  if (alsoRight) {
    return [
      at(alsoRight, `This choice is right, and so is the one on line ${right.line}. Remove one.`),
    ];
  }
  return choices
    .filter((choice) => choice !== right && !choice.isExplained)
    .map((choice) =>
      at(choice, "This choice is wrong, so explain the misconception behind it, under its fence."),
    );
}
