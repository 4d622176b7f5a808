// Every page loads this. It and its static imports count towards the weight budget.
import { load, save, type Saved } from "../../saved/storage.ts";

const day = 24 * 60 * 60 * 1000;
const showsAnswer = ".wo-run-now, .wo-step, .wo-see-steps, .wo-toolbar, .wo-prediction > summary";

/** Saves a visit's first guess, unless the reader has seen the answer within the last day. */
export function keepGuess(figure: HTMLElement): void {
  const address = figure.dataset.example ?? "";
  let isSeen = false;

  function see(): void {
    if (!isSeen) save(address, { seenAt: Date.now() });
    isSeen = true;
  }
  function mark(): void {
    figure.classList.toggle("wo-guessed-right", load(address).guess?.right === true);
  }
  function keep(event: Event): void {
    const guess = (event as CustomEvent<Required<Saved>["guess"]>).detail;
    const counts = !isSeen && Date.now() - (load(address).seenAt ?? 0) > day;
    // A miss puts the idea at the front of the next review.
    const change = guess.right ? { guess } : { guess, review: { box: 0, at: Date.now() } };
    const result = counts ? save(address, change) : "given away";
    mark();
    import("../review/after-guess.ts").then(
      ({ afterGuess }) => afterGuess(figure, change, result),
      // The guess has been graded and saved, so the page can do without what follows it.
      () => {},
    );
  }

  figure.addEventListener("click", ({ target }) => {
    if ((target as Element).closest(showsAnswer)) see();
  });
  // The editor's shortcut for Run.
  figure.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
    if (key === "Enter" && (ctrlKey || metaKey) && (target as Element).closest(".cm-editor")) see();
  });
  figure.addEventListener("wo-guess", keep, { once: true });
  mark();
}
