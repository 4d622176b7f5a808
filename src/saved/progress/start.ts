// Every page loads this. It and its static imports count towards the weight budget.
import { allEntries } from "../entries.ts";
import { load, save, type Saved } from "../storage.ts";
import { offerToContinue, rememberPlace } from "./last-read.ts";

/** A guess made after seeing why another was wrong says little, so a visit's first one counts. */
function keepGuesses(figure: HTMLElement): void {
  const address = figure.dataset.example ?? "";
  function mark(): void {
    figure.classList.toggle("wo-guessed-right", load(address).guess?.right === true);
  }
  function keep(event: Event): void {
    save(address, { guess: (event as CustomEvent<Saved["guess"]>).detail });
    mark();
  }
  figure.addEventListener("wo-guess", keep, { once: true });
  mark();
}

function refreshMarks(): void {
  // Marks are a courtesy, so the page does without them when they cannot be fetched.
  import("./marks.ts").then(({ showMarks }) => showMarks()).catch(() => {});
}

document.querySelectorAll<HTMLElement>("[data-example]:has(.wo-guess)").forEach(keepGuesses);
document.querySelectorAll<HTMLElement>("h1[data-chapter]").forEach(rememberPlace);
addEventListener("pageshow", () => {
  document.querySelectorAll("[data-continue]").forEach(offerToContinue);
  if (allEntries().size > 0) refreshMarks();
});
addEventListener("wo-progress", refreshMarks);
addEventListener("storage", refreshMarks);
