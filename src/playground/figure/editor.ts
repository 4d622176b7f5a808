import { loadFailure } from "../../browser/support.ts";
import { blockOf } from "../../runner/sources/block.ts";
import { create } from "../../browser/dom.ts";
import { Draft } from "../draft.ts";
import type { Figure } from "./figure.ts";
import { checksPath } from "../../runner/sources/paths.ts";
import { stepperOptionsOf } from "../step/stepping.ts";
import { reopenAfterReload } from "./reopen.ts";
import { swapper } from "./swap.ts";
import { Workbench } from "../workbench.ts";

export interface Playground {
  /** Swaps the book's listing for the editor, or back. */
  toggle(): void;
  /** Shows the editor, and leaves the focus where it is. */
  open(): void;
  /** Puts an exercise's solution in the editor, and keeps the reader's attempt. */
  showSolution(code: string): void;
}

export async function createPlayground(figure: Figure): Promise<Playground> {
  const { path, code: original } = await blockOf(figure.address);
  const draft = new Draft(figure, original, {
    follow: (code) => (bench.editor.code = code),
    replace(code) {
      bench.show(draft, code);
      // Whose code this is must be in view at its top, however long it is.
      bench.element.prepend(draft.notices);
      bench.editor.goToLine(1);
      figure.element.scrollIntoView();
    },
  });
  const bench: Workbench = new Workbench(draft, {
    path,
    entry: figure.isExercise ? checksPath(figure.address) : path,
    showing: () => stepperOptionsOf(figure.element),
    extras: [create("button", { className: "wo-quiet", onclick: leave }, "Open in playground")],
  });

  async function leave(): Promise<void> {
    const failure = await import("../page/carry.ts").then(
      ({ carryToPlayground }) => carryToPlayground(figure, bench.editor.code),
      () => loadFailure("The playground"),
    );
    if (failure) bench.notice.show(failure);
  }

  const swap = swapper(figure, bench.element);
  reopenAfterReload(figure);
  return {
    open() {
      figure.element.closest("details")?.setAttribute("open", "");
      if (!figure.isOpen) swap();
    },
    toggle() {
      swap();
      if (figure.isOpen) bench.editor.focus();
      else bench.clear();
    },
    showSolution(code) {
      if (!figure.isOpen) swap();
      draft.showSolution(code);
    },
  };
}
