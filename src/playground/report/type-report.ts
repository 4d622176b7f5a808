import { create, lineButton, panel } from "../../browser/dom.ts";
import type { TypeDiagnostic } from "../editor/types.ts";

/** The type checker's findings as text, for readers who cannot point at a squiggle. */
export class TypeReport {
  readonly status = create(
    "span",
    { className: "wo-type-status", role: "status" },
    "Checking types…",
  );
  readonly element = create("div");
  readonly #goToLine: (line: number) => void;

  constructor(goToLine: (line: number) => void) {
    this.#goToLine = goToLine;
  }

  show(findings?: TypeDiagnostic[]): void {
    const count = findings?.length;
    const noun = count === 1 ? "compiler error" : "compiler errors";
    const summary = findings ? `${count || "No"} ${noun}` : "Type checking is unavailable";
    // Setting the same text again would have it announced again.
    if (this.status.textContent !== summary) this.status.textContent = summary;

    const entries = (findings ?? []).map(({ line, message }) =>
      create("pre", {}, lineButton(line, this.#goToLine), " ", create("samp", {}, message)),
    );
    this.element.replaceChildren(
      count ? panel("diagnostics", `${noun} in your code`, ...entries) : "",
    );
  }
}
