import type { Step } from "../../trace/model.ts";
import { html } from "../html.ts";
import { reveal } from "./reveal.ts";
import { colouredLines } from "./tokens.ts";

const keys: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** Fills the pane with the code. Each line that runs is a button, and Tab stops at just one. */
export function showListing(
  pane: HTMLElement,
  code: string,
  steps: Step[],
  runTo: (line: number) => void,
): (step: Step) => void {
  const visited = new Set(steps.map(({ line }) => line));
  const texts = code.split("\n");
  const lines = colouredLines(code).map((coloured, index) => {
    const line = index + 1;
    const text = html`<code style="--indent:${texts[index]?.search(/\S|$/)}ch">${coloured}</code>`;
    return visited.has(line)
      ? html`<button type="button" tabindex="-1" value="${line}"><span><span class="wo-words">Run to line </span>${line}</span> ${text}</button>`
      : html`<div><span>${line}</span> ${text}</div>`;
  });
  pane.innerHTML = html`${lines}`.markup;

  const buttons = [...pane.querySelectorAll("button")];
  for (const [index, button] of buttons.entries()) {
    button.addEventListener("click", () => runTo(Number(button.value)));
    button.addEventListener("keydown", (event) => {
      const by = keys[event.key];
      if (!by) return;
      event.preventDefault();
      buttons[index + by]?.focus();
    });
  }

  return ({ line, stack }) => {
    const callers = new Set(stack.map((call) => call.line));
    const current = buttons.find(({ value }) => Number(value) === line);
    for (const button of buttons) {
      button.classList.toggle("wo-current", button === current);
      button.classList.toggle("wo-caller", callers.has(Number(button.value)));
      button.tabIndex = button === (current ?? buttons.at(-1)) ? 0 : -1;
    }
    if (current) reveal(pane, [current], 48);
  };
}
