import { create, lineButton, panel } from "../../browser/dom.ts";
import type { CheckState } from "../editor/types.ts";

const statuses = {
  checking: "Checking…",
  unavailable: "Type checking is unavailable",
  "timed-out": "Not checked: these types take too long",
};

/** The compiler's errors as text, for readers who cannot point at a squiggle. */
export class TypeReport {
  readonly status = create("span", { className: "wo-type-status" }, statuses.checking);
  /** Apart from the status, so that a screen reader hears only results, and only new ones. */
  readonly announcer = create("p", { className: "sr-only", role: "status" });
  readonly element = create("div");
  readonly #goToLine: (line: number) => void;

  constructor(goToLine: (line: number) => void) {
    this.#goToLine = goToLine;
  }

  show(state: CheckState, isJavaScript: boolean): void {
    const errors = typeof state === "string" ? [] : state;
    const noun = `${isJavaScript ? "syntax" : "compiler"} ${errors.length === 1 ? "error" : "errors"}`;
    const summary =
      typeof state === "string" ? statuses[state] : `${errors.length || "No"} ${noun}`;
    this.status.textContent = summary;
    // The last errors stay meanwhile, or the page would jump at every key.
    if (state === "checking") return;
    if (this.announcer.textContent !== summary) this.announcer.textContent = summary;

    const entries = errors.map(({ line, message }) =>
      create("pre", {}, lineButton(line, this.#goToLine), " ", create("samp", {}, message)),
    );
    this.element.replaceChildren(
      errors.length > 0 ? panel("diagnostics", `${noun} in your code`, ...entries) : "",
    );
  }
}
