import { create } from "../../browser/dom.ts";
import { loadFailure } from "../../browser/support.ts";
import { chapterOf, fileName } from "../../runner/sources/paths.ts";
import { askToPersist, saveNotice } from "../../saved/durability.ts";
import { bookProgress } from "../../saved/progress/book.ts";
import { ideasIn } from "../../saved/review.ts";
import { save, type Saved, type SaveResult } from "../../saved/storage.ts";
import { twinQuestion } from "./question.ts";

/** Says when a guess was not counted or not saved, and offers its twin if that would help. */
export function afterGuess(
  figure: HTMLElement,
  change: Saved,
  result: SaveResult | "given away",
): void {
  const address = figure.dataset.example ?? "";
  const notices = create("div", { role: "status" });
  figure.querySelector(".wo-guess")?.after(notices);
  function report(stored: SaveResult): void {
    notices.replaceChildren(...saveNotice(address, stored, () => report(save(address, change))));
  }

  if (result === "given away") {
    const text = "You have seen this answer today, so the guess is not counted.";
    notices.append(create("p", { className: "wo-notice" }, text));
  } else {
    report(result);
  }
  // The home page's question comes before there is any work worth keeping.
  if (result === "saved" && chapterOf(address) !== "index") void askToPersist();
  if ("twin" in figure.dataset && (result === "given away" || !change.guess?.right)) {
    offerTwin(figure, address);
  }
}

function offerTwin(figure: HTMLElement, address: string): void {
  const text = create("span", { role: "status" }, "There is another question on this idea.");
  const button = create("button", { onclick: ask }, "Try one like it");
  const offer = create("p", { className: "wo-offer wo-buttons not-content" }, text, button);
  figure.querySelector(".wo-prediction")?.before(offer);

  async function ask(): Promise<void> {
    try {
      const idea = (await bookProgress())
        .flatMap(ideasIn)
        .find(
          ({ chapter, name }) => chapter.id === chapterOf(address) && name === fileName(address),
        );
      if (!idea) throw new Error(`The book no longer has a twin of ${address}.`);
      const question = await twinQuestion(idea, "One like it");
      offer.remove();
      figure.after(question.element);
      question.focus();
    } catch {
      text.textContent = loadFailure("The question");
    }
  }
}
