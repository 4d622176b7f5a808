import { shownText } from "../../execute/shown-text.ts";
import { create, panel } from "../../browser/dom.ts";
import { firstFailure } from "../../exercise/results.ts";
import { excerpt } from "./excerpt.ts";
import type { Result } from "../../runner/run.ts";
import { endedAtDomUse, endingPanel, noDomNotice } from "./run-ending.ts";
import { verdict, type ExerciseStatus } from "./exercise-status.ts";

const maxAnnouncedCharacters = 1000;
const paintMs = 100;

/** What the reader's run printed and how it ended, on the page and for screen readers. */
export class RunReport {
  readonly element = create("div", { className: "wo-run" });
  /** Speaks once, at the end. A live panel would be read out again as each line arrived. */
  readonly announcer = create("p", { className: "sr-only", role: "status" });
  readonly #isExercise: boolean;
  readonly #goToLine: (line: number) => void;
  readonly #stepThrough: () => void;
  readonly #printed = create("samp");
  #output = "";
  #paint: number | undefined;

  constructor(isExercise: boolean, goToLine: (line: number) => void, stepThrough = (): void => {}) {
    this.#isExercise = isExercise;
    this.#goToLine = goToLine;
    this.#stepThrough = stepThrough;
  }

  get output(): string {
    return this.#output;
  }

  clear(): void {
    this.#output = "";
    this.#printed.replaceChildren();
    this.announcer.replaceChildren();
    this.element.replaceChildren();
    this.element.style.minHeight = "";
    delete this.element.dataset.state;
  }

  start(): void {
    // Keeps its height for now, or the page below would jump up and back on every run.
    const height = this.element.offsetHeight;
    this.clear();
    this.element.style.minHeight = `${height}px`;
    this.element.dataset.state = "running";
    this.element.append(this.#outputPanel("your code is running…"));
  }

  print(text: string): void {
    this.#output += text;
    this.#paint ??= window.setTimeout(() => this.#showOutput(), paintMs);
  }

  finish(result: Result, status: ExerciseStatus): void {
    const panels: HTMLElement[] = [];
    this.#showOutput();
    const { ending, checks = [] } = result;
    const isJudged = this.#isExercise && ending.kind !== "stopped";
    if (isJudged) {
      const exercise = this.element.closest(".wo-exercise");
      panels.push(verdict(status, checks, exercise, this.#stepThrough));
    }
    if (this.#output !== "") panels.push(this.#outputPanel("your run outputs"));
    // Once a check has failed, whatever ends a later one is most likely the same mistake.
    const isExplained = isJudged && firstFailure(checks)?.state === "failed";
    if (ending.kind !== "finished" && !isExplained && !endedAtDomUse(result)) {
      panels.push(endingPanel(result, this.#output, this.#goToLine));
    }
    if (result.domUse) panels.push(noDomNotice(result, result.domUse, this.#goToLine));
    if (panels.length === 0) panels.push(panel("silent", "your run outputs nothing"));

    this.element.replaceChildren(...panels);
    this.element.style.minHeight = "";
    this.element.dataset.state = status === "awaitingTypes" ? "running" : "ended";
    this.announcer.textContent = panels.map(spoken).join("\n");
    this.#reveal();
  }

  /** Says that the report is about code which the reader has changed since. */
  markStale(): void {
    if (this.element.dataset.state === "ended") this.element.dataset.state = "stale";
  }

  /** Under a long listing it may be out of sight. A reader who has moved on is left alone. */
  #reveal(): void {
    // Safari gives a pressed button no focus, and a verdict matters too much to depend on it.
    const selector = this.#isExercise ? ".wo-playground" : ".wo-playground:focus-within";
    const playground = this.element.closest(selector);
    const box = playground?.getBoundingClientRect();
    if (box && box.top < innerHeight && box.bottom > innerHeight) {
      const first = this.element.querySelector(".wo-check-report") ?? this.element;
      first.scrollIntoView({ block: "nearest" });
    }
  }

  #outputPanel(label: string): HTMLElement {
    const className = this.#output.includes("┌") ? "wo-wide" : "";
    return panel("output", label, create("pre", { className, tabIndex: 0 }, this.#printed));
  }

  #showOutput(): void {
    clearTimeout(this.#paint);
    this.#paint = undefined;
    this.#printed.replaceChildren(excerpt(shownText(this.#output)));
  }
}

function spoken(part: HTMLElement): string {
  const said = part.matches(".wo-check-report")
    ? part.querySelectorAll(".wo-verdict, :scope > .wo-case :is(mark, dt, dd), .wo-cause")
    : part.childNodes;
  const text = [...said].map(({ textContent }) => textContent).join(": ");
  return text.length > maxAnnouncedCharacters ? `${text.slice(0, maxAnnouncedCharacters)}…` : text;
}
