import type { Recording, Step } from "../../trace/model.ts";
import { stepThatPrinted } from "../explain/find.ts";
import { html, type Html } from "../html.ts";
import { moveFocusByArrows } from "./focus.ts";
import { setChildren } from "./reuse.ts";
import { reveal } from "./reveal.ts";

const longestOutput = 10_000;
const maxLines = { earlier: 200, later: 50 };

/**
 * Each line is a button that goes to the step that printed it. Lines that the reader has seen stay,
 * faintly, when they go back; the others would give the run away.
 */
export function showOutput(
  pane: HTMLElement,
  recording: Recording,
  goTo: (index: number) => void,
): (index: number, ending: string, cause: number) => void {
  const { steps, output } = recording;
  let seen = 0;
  const lineCount = output.trimEnd().split("\n").length;
  pane.style.setProperty("--lines", `${lineCount}`);
  moveFocusByArrows(pane, "button");
  pane.addEventListener("click", ({ target }) => {
    const line = (target as Element).closest("button");
    if (!line) return;
    const { step } = line.dataset;
    goTo(step ? Number(step) : stepThatPrinted(recording, Number(line.value)));
    pane.querySelector<HTMLElement>(`[value="${line.value}"]`)?.focus();
  });

  return (index, ending, cause) => {
    const { printed } = steps[index] as Step;
    const before = steps[index - 1]?.printed ?? 0;
    seen = Math.max(seen, printed);
    const start = Math.max(printed - longestOutput, 0);
    const earlier = linesOf(output, start, printed).slice(-maxLines.earlier);
    const later = linesOf(output, printed, Math.min(seen, printed + longestOutput));
    const button = ({ offset, text }: Line): Html =>
      html`<button type="button" tabindex="-1" value="${offset}" title="Go to the step that printed this"${offset >= before && offset < printed && html` class="wo-new"`}>${text}</button>`;

    const hadFocus = pane.contains(document.activeElement);
    const [sofar] = setChildren(pane, [
      html`<samp></samp>`,
      ...(ending ? [html`<p class="wo-ending">${ending}</p>`] : []),
      ...(ending && cause >= 0
        ? [html`<button type="button" data-step="${cause}">Go to the step that threw it</button>`]
        : []),
      ...(later.length > 0
        ? [
            html`<div class="wo-later"><i>not printed yet</i>${later.slice(0, maxLines.later).map(button)}</div>`,
          ]
        : []),
    ]);
    setChildren(sofar as Element, [
      ...(earlier[0]?.offset ? [html`<span>…</span>`] : []),
      ...earlier.map(button),
    ]);
    pane.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
    const latest = pane.querySelector("samp > :last-child") ?? pane.querySelector("button");
    latest?.setAttribute("tabindex", "0");
    if (hadFocus) ((latest ?? pane) as HTMLElement).focus();
    reveal(
      pane,
      // The first line comes into view too, if there is room.
      [
        ...pane.querySelectorAll("samp > :first-child"),
        ...(latest ? [latest] : []),
        ...pane.querySelectorAll(".wo-ending, [data-step]"),
      ],
      0,
    );
  };
}

interface Line {
  offset: number;
  text: string;
}

function linesOf(output: string, start: number, end: number): Line[] {
  return [...output.slice(start, end).matchAll(/[^\n]*\n|[^\n]+/g)].map((line) => ({
    offset: start + line.index,
    text: line[0],
  }));
}
