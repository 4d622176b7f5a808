import { loadFailure } from "../../browser/support.ts";
import { blockOf } from "../../runner/sources/block.ts";
import { create } from "../../browser/dom.ts";
import { Draft } from "../draft.ts";
import type { Figure } from "./figure.ts";
import { checksPath } from "../../runner/sources/paths.ts";
import { stepperOptionsOf } from "../step/stepping.ts";
import { swapper } from "./swap.ts";
import { Workbench } from "../workbench.ts";

export interface Playground {
  /** Swaps the book's listing for the editor, or back. */
  toggle(): void;
  /** Puts an exercise's solution in the editor, and keeps the reader's attempt. */
  showSolution(code: string): void;
}

export async function createPlayground(figure: Figure): Promise<Playground> {
  const { path, code: original } = await blockOf(figure.address);
  const draft = new Draft(figure, original, {
    follow: (code) => (bench.editor.code = code),
    replace(code) {
      bench.show(draft, code);
      bench.editor.goToLine(1);
    },
  });
  const bench: Workbench = new Workbench(draft, {
    path,
    entry: figure.isExercise ? checksPath(figure.address) : path,
    showing: () => stepperOptionsOf(figure.element),
    extras: [create("button", { className: "wo-quiet", onclick: leave }, "Open in playground")],
  });

  async function leave(): Promise<void> {
    const fault = await import("../page/carry.ts").then(
      ({ carryToPlayground }) => carryToPlayground(path, bench.editor.code),
      () => loadFailure("The playground"),
    );
    if (fault) bench.notice.show(fault);
  }

  const swap = swapper(figure, bench.element);
  return {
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
