import { hash } from "node:crypto";
import type { RootContent } from "mdast";
import { html } from "../../diagram/html.ts";
import { isRight } from "../../execute/judge/choices.ts";
import type { ExampleResult } from "../../execute/model.ts";
import { element } from "./element.ts";

const retry = html`<p><button class="wo-see-steps" type="button">Step through it</button> or choose again.</p>`;

/** A prediction's choices, given the explanation of each. Their order is the hash's, not the author's. */
export function guessForm(
  { example, outcome }: ExampleResult,
  explanations: RootContent[][],
): RootContent[] {
  if (!example.choices || !outcome) return [];
  const choices = example.choices
    .map((choice, index) => ({
      text: choice.text,
      // Readers' guesses are saved under this, so the way that it is computed must never change.
      id: hash("sha256", choice.text).slice(0, 8),
      sortKey: hash("sha256", example.code + choice.text),
      right: isRight(choice, outcome),
      explanation: explanations[index] ?? [],
    }))
    .sort((a, b) => (a.sortKey < b.sortKey ? -1 : 1));

  const options = choices.map(
    ({ text, id }) =>
      html`<label><input type="radio" name="guess" value="${id}" required><samp>${text}</samp></label>`,
  );
  const feedback = choices.map(({ id, right, explanation }) =>
    element(
      "div",
      {
        class: right ? "wo-feedback wo-right" : "wo-feedback",
        "data-choice": id,
        hidden: "hidden",
      },
      [
        html`<p class="wo-judgement">${right ? "Right." : "Not this one."}</p>`,
        ...explanation,
        ...(right ? [] : [retry]),
      ],
    ),
  );
  return [
    element("form", { class: "wo-guess", autocomplete: "off", "data-pagefind-ignore": "" }, [
      html`<fieldset><legend>What does it output?</legend>${options}</fieldset><button type="submit">Check</button>`,
      element("div", { role: "status" }, feedback),
    ]),
  ];
}
