// Every page loads this. It and its static imports count towards the weight budget.
import { loadFailure } from "../browser/support.ts";
import { chapterSources } from "../runner/sources/chapters.ts";
import { compiler } from "../runner/compile/client.ts";
import { create } from "../browser/dom.ts";
import { Figure } from "./figure/figure.ts";
import type { Playground } from "./figure/editor.ts";
import "../saved/progress/start.ts";
import "./type-tooltips/start.ts";
import { chapterOf } from "../runner/sources/paths.ts";
import { load, onSaveInOtherTab, type Saved } from "../saved/storage.ts";

function offerPlayground(figure: Figure): void {
  let playground: Playground | undefined;
  let isLoading = false;
  const failure = create("p", { className: "wo-notice", role: "alert" }, loadFailure("That"));

  function mark({ edit, solved }: Saved): void {
    figure.markEdited(edit !== undefined);
    if (solved) figure.markSolved();
  }

  /** Whatever the action imports, the chapter's code and the compiler download beside it. */
  function onPress(button: HTMLElement | null | undefined, action: () => Promise<void>): void {
    button?.addEventListener("click", async () => {
      if (isLoading) return;
      isLoading = true;
      button.ariaBusy = "true";
      failure.remove();
      compiler.start();
      void chapterSources(chapterOf(figure.address));
      try {
        await action();
      } catch {
        button.closest(".wo-bar")?.after(failure);
      }
      button.ariaBusy = null;
      isLoading = false;
    });
  }

  async function editor(): Promise<Playground> {
    figure.label("Loading…");
    try {
      return (playground ??= await (await import("./figure/editor.ts")).createPlayground(figure));
    } finally {
      figure.label();
    }
  }

  mark(load(figure.address));
  onSaveInOtherTab(figure.address, mark);
  onPress(figure.button, async () => (await editor()).toggle());
  onPress(figure.element.querySelector<HTMLElement>(".wo-run-now"), async () => {
    await (await import("./figure/run-listing.ts")).runListing(figure);
  });
  // An exercise's solution and mistakes are figures of their own, beside this one.
  const whole = (figure.isExercise && figure.element.closest(".wo-exercise")) || figure.element;
  for (const button of whole.querySelectorAll<HTMLElement>(
    figure.isExercise ? "[data-code] > .wo-step" : ":scope > .wo-bar .wo-step",
  )) {
    onPress(button, async () =>
      (await import("./figure/step-listing.ts")).stepListing(figure, button),
    );
  }
  const solution = whole.querySelector<HTMLElement>(".wo-load");
  onPress(solution, async () =>
    (await editor()).showSolution(solution?.parentElement?.dataset.code ?? ""),
  );
}

for (const button of document.querySelectorAll<HTMLButtonElement>("button.wo-edit")) {
  offerPlayground(new Figure(button));
}
