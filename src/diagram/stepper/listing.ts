import { spelledOut } from "../../browser/invisible.ts";
import type { Step } from "../../trace/model.ts";
import { html } from "../html.ts";
import { moveFocusByArrows } from "./focus.ts";
import { reveal } from "./reveal.ts";
import { colouredLines } from "./tokens.ts";

/** A word of the code. `text` is its whole line. */
export interface Word {
  line: number;
  column: number;
  text: string;
}

interface Actions {
  runTo: (line: number) => void;
  /** Marks the variable that a word means, and says whether there is one. With no word, unmarks. */
  point: (word?: Word) => boolean;
}

/**
 * Fills the pane with the code. Each line that runs is a button, and Tab stops at just one. The
 * result marks a step's line, and the line that its sentence speaks of.
 */
export function showListing(
  pane: HTMLElement,
  code: string,
  steps: Step[],
  { runTo, point }: Actions,
): (step: Step, cause?: number) => void {
  const visited = new Set(steps.map(({ line }) => line));
  const shown = spelledOut(code.trimEnd());
  const texts = shown.split("\n");
  const lines = colouredLines(shown).map((coloured, index) => {
    const line = index + 1;
    const text = html`<code style="--indent:${texts[index]?.search(/\S|$/)}ch">${coloured}</code>`;
    return visited.has(line)
      ? html`<button type="button" tabindex="-1" value="${line}"><span><span class="wo-words">Run to line </span>${line}</span> ${text}</button>`
      : html`<div><span>${line}</span> ${text}</div>`;
  });
  pane.innerHTML = html`${lines}`.markup;
  const rows = [...pane.children];
  moveFocusByArrows(pane, "button");

  function pointAt(target: EventTarget | null): boolean {
    pane.querySelector(".wo-pointed")?.classList.remove("wo-pointed");
    const word = target instanceof HTMLElement && target.dataset.column ? target : undefined;
    const index = rows.findIndex((row) => row.contains(word ?? null));
    const column = Number(word?.dataset.column);
    const isVariable = point(word && { line: index + 1, column, text: texts[index] ?? "" });
    if (isVariable) word?.classList.add("wo-pointed");
    return isVariable;
  }
  let isTouch = false;
  pane.addEventListener("pointerdown", ({ pointerType }) => (isTouch = pointerType !== "mouse"));
  // Not `pointerover`, which also fires when a step scrolls the code under a resting mouse.
  pane.addEventListener("pointermove", ({ pointerType, target }) => {
    if (pointerType === "mouse") pointAt(target);
  });
  pane.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse") pointAt(null);
  });
  pane.addEventListener("click", ({ target }) => {
    // A finger cannot hover, so a tap on a variable points at it.
    if (isTouch && pointAt(target)) return;
    const button = (target as Element).closest("button");
    if (button) runTo(Number(button.value));
  });

  return ({ line, stack, event }, cause) => {
    pane.querySelector(".wo-pointed")?.classList.remove("wo-pointed");
    const callers = new Set(stack.map((call) => call.line));
    const [current, past] = [line, cause].map((each) => rows[(each ?? 0) - 1]);
    const tabStop = current ?? rows.findLast((row) => row.matches("button"));
    for (const [index, row] of rows.entries()) {
      row.classList.toggle("wo-current", row === current);
      row.classList.toggle("wo-past", row === past && row !== current);
      row.classList.toggle("wo-caller", callers.has(index + 1));
      if (row instanceof HTMLButtonElement) row.tabIndex = row === tabStop ? 0 : -1;
    }
    pane.dataset.event = event;
    reveal(pane, [past ?? [], current ?? []].flat(), 24);
  };
}
