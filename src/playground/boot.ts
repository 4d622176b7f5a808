// Every page loads this. It and its static imports count towards the weight budget.
import { create } from "../browser/dom.ts";
import { loadFailure } from "../browser/support.ts";
import type { Run } from "../diagram/stepper/run.ts";
import { trackProgress } from "../saved/progress/start.ts";
import { load, onSaveInOtherTab, type Saved } from "../saved/storage.ts";
import { Figure, openEditorsKey } from "./figure/figure.ts";
import { keepGuess } from "./figure/guess.ts";
import { offerTypes } from "./type-tooltips/start.ts";

/** An exercise's solution and mistakes are figures of their own, whose buttons act on its starter. */
const container = "[data-example], .wo-exercise";
const failure = create("p", { className: "wo-notice", role: "alert" }, loadFailure("That"));
const loadActions = (): Promise<typeof import("./figure/actions.ts")> =>
  import("./figure/actions.ts");

/** Gives a figure's buttons their behaviour. Returns a function that opens its editor. */
function connect(figure: Figure): () => Promise<void> {
  const whole = figure.element.closest(container) as HTMLElement;
  let pending: Promise<void> | undefined;

  /** Does what a button does, one thing at a time. With no button, it opens the editor. */
  function perform(pressed?: HTMLElement): Promise<void> {
    if (pending) return pending;
    const button = pressed ?? figure.button;
    button.ariaBusy = "true";
    failure.remove();
    return (pending = loadActions()
      .then(({ act }) => act(figure, pressed))
      .catch(() => button.closest(".wo-bar")?.after(failure))
      .finally(() => {
        button.ariaBusy = null;
        pending = undefined;
      }));
  }

  function mark({ edit, solved }: Saved): void {
    figure.markEdited(edit !== undefined);
    if (solved) figure.markSolved();
  }
  mark(load(figure.address));
  onSaveInOtherTab(figure.address, mark);

  for (const button of whole.querySelectorAll<HTMLElement>(".wo-actions > button")) {
    if (button.closest(container) === whole) button.onclick = () => perform(button);
  }
  // Fetched as the reader reaches the figure, so that a press seldom waits for them.
  for (const event of ["pointerenter", "focusin"]) {
    whole.addEventListener(event, () => loadActions().catch(() => {}));
  }
  figure.element.addEventListener("wo-step-through", (event) => {
    const run = (event as CustomEvent<Run>).detail;
    run.links = async (moment) => (await loadActions()).linksTo(figure, run, moment);
  });

  // An exercise that has been started unfolds to the reader's attempt, not to the starter.
  const fold = figure.isExercise ? whole.querySelector("details") : null;
  const showAttempt = (): unknown => fold?.open && figure.isEdited && perform();
  fold?.addEventListener("toggle", showAttempt);
  showAttempt();
  return perform;
}

function useMenu({ target }: MouseEvent): void {
  if (!(target instanceof HTMLElement) || !target.matches(".wo-menu > :is(a, button)")) return;
  if (target.matches("a")) return target.parentElement?.hidePopover();
  // Expressive Code's own button is hidden, and knows the code and how to copy it.
  target.closest("figure")?.querySelector<HTMLElement>(".copy button")?.click();
  target.textContent = "Copied";
  setTimeout(() => (target.textContent = "Copy the code"), 1500);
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
    openers.set(figure.address, connect(figure));
  }
  document.querySelectorAll<HTMLElement>("[data-example]:has(.wo-guess)").forEach(keepGuess);
  addEventListener("click", useMenu);
  // If storage is blocked or the download fails, an edit is still a press of "Your edit" away.
  restoreEditors(openers).catch(() => {});
}
