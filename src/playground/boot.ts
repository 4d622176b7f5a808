// Every page loads this. It and its static imports count towards the weight budget.
import { create } from "../browser/dom.ts";
import { loadFailure } from "../browser/support.ts";
import type { Run } from "../diagram/stepper/run.ts";
import { compiler } from "../runner/compile/client.ts";
import { chapterSources } from "../runner/sources/chapters.ts";
import { chapterOf } from "../runner/sources/paths.ts";
import { trackProgress } from "../saved/progress/start.ts";
import { load, onSaveInOtherTab, type Saved } from "../saved/storage.ts";
import type { Playground } from "./figure/editor.ts";
import { Figure, openEditorsKey } from "./figure/figure.ts";
import { keepGuess } from "./figure/guess.ts";
import { offerTypes } from "./type-tooltips/start.ts";

/** Gives a figure's buttons their behaviour. Returns a function that opens its editor. */
function offerPlayground(figure: Figure): () => Promise<void> {
  let playground: Playground | undefined;
  let pending: Promise<void> | undefined;
  const failure = create("p", { className: "wo-notice", role: "alert" }, loadFailure("That"));

  function mark({ edit, solved }: Saved): void {
    figure.markEdited(edit !== undefined);
    if (solved) figure.markSolved();
  }

  /** One action at a time. The chapter's code and the compiler download beside what it imports. */
  function perform(button: HTMLElement, action: () => Promise<void>): Promise<void> {
    if (pending) return pending;
    button.ariaBusy = "true";
    failure.remove();
    compiler.start();
    void chapterSources(chapterOf(figure.address));
    return (pending = action()
      .catch(() => button.closest(".wo-bar")?.after(failure))
      .finally(() => {
        button.ariaBusy = null;
        pending = undefined;
      }));
  }

  function onPress(button: HTMLElement | null | undefined, action: () => Promise<void>): void {
    button?.addEventListener("click", () => perform(button, action));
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
  figure.element.addEventListener("wo-step-through", (event) => {
    const run = (event as CustomEvent<Run>).detail;
    run.links = async (moment) =>
      (await import("./step/links.ts")).linksTo(`${figure.address}.ts`, run.code, moment);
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

  // An exercise that has been started unfolds to the reader's attempt, not to the starter.
  const open = (): Promise<void> => perform(figure.button, async () => (await editor()).open());
  const fold = figure.isExercise ? figure.element.closest("details") : null;
  const showAttempt = (): unknown => fold?.open && figure.isEdited && open();
  fold?.addEventListener("toggle", showAttempt);
  showAttempt();
  return open;
}

function useMenu({ target }: MouseEvent): void {
  if (!(target instanceof HTMLElement) || !target.matches(".wo-menu > :is(a, button)")) return;
  if (target.matches("a")) return target.parentElement?.hidePopover();
  // Expressive Code's own button is hidden, and knows the code and how to copy it.
  target.closest("figure")?.querySelector<HTMLElement>(".copy button")?.click();
  const label = target.textContent;
  if (label === "Copied") return;
  target.textContent = "Copied";
  setTimeout(() => (target.textContent = label), 1500);
}

async function restoreEditors(openers: Map<string, () => Promise<void>>): Promise<void> {
  if (!sessionStorage[openEditorsKey]) return;
  await (await import("./figure/reopen.ts")).reopenEditors(openers);
}

/** Loading this file must do nothing: the embed page shares its chunk, and may not touch storage. */
export function boot(): void {
  trackProgress();
  document.querySelectorAll<HTMLElement>("[data-types]").forEach(offerTypes);
  const openers = new Map<string, () => Promise<void>>();
  for (const button of document.querySelectorAll<HTMLButtonElement>("button.wo-edit")) {
    const figure = new Figure(button);
    openers.set(figure.address, offerPlayground(figure));
  }
  document.querySelectorAll<HTMLElement>("[data-example]:has(.wo-guess)").forEach(keepGuess);
  addEventListener("click", useMenu);
  // If storage is blocked or the download fails, an edit is still a press of "Your edit" away.
  restoreEditors(openers).catch(() => {});
}
