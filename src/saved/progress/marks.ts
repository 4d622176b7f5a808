// Shows the reader's progress on whichever page is open.
import { home, pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { dueIdeas } from "../review.ts";
import { bookProgress, isChapter } from "./book.ts";
import { lastPosition, offerToContinue } from "./continue.ts";
import { finishLineItems } from "./finish-items.ts";
import type { ChapterProgress } from "./tally.ts";

export async function showMarks(): Promise<void> {
  const book = await bookProgress();
  const chapterAt = (id?: string): ChapterProgress | undefined =>
    book.find((each) => each.id === id);

  for (const entry of document.querySelectorAll<HTMLElement>("[data-progress]")) {
    const chapter = chapterAt(entry.dataset.progress);
    entry.querySelector(".wo-tally")?.remove();
    if (chapter?.isBegun) entry.append(tally(chapter));
  }
  for (const line of document.querySelectorAll<HTMLElement>(".wo-finish")) {
    const chapter = chapterAt(line.dataset.chapter);
    if (chapter) fillFinishLine(line, chapter);
  }
  for (const cover of document.querySelectorAll("[data-continue]")) fillCover(cover, book);
}

function tally({ guessed, guesses, solved, exercises, isDone }: ChapterProgress): HTMLElement {
  if (isDone) return create("small", { className: "wo-tally wo-done" }, "✓ Done");
  const counts = [
    guesses.length > 0 && `${guessed.length} of ${guesses.length} guessed`,
    exercises.length > 0 && `${solved.length} of ${exercises.length} solved`,
  ];
  return create("small", { className: "wo-tally" }, counts.filter(Boolean).join(" · "));
}

/** The elements stay, so that a link keeps the focus. */
function fillFinishLine(line: HTMLElement, chapter: ChapterProgress): void {
  line.classList.toggle("wo-done", chapter.isDone);
  const rows = line.querySelectorAll("li");
  for (const [index, { count, link }] of finishLineItems(chapter, home).entries()) {
    rows[index]?.querySelector("span")?.replaceChildren(count);
    Object.assign(rows[index]?.querySelector("a") ?? {}, {
      href: link.href,
      textContent: link.text,
    });
  }
}

function fillCover(cover: Element, book: ChapterProgress[]): void {
  // Imported work comes without a position.
  const furthest = book.filter(isChapter).findLast(({ isBegun }) => isBegun);
  if (furthest && !lastPosition()) offerToContinue({ chapter: furthest.id });

  const due = dueIdeas(book, Date.now()).length;
  cover.querySelector("p > a")?.remove();
  if (due === 0) return;
  const label = `Review ${due} ${due === 1 ? "idea" : "ideas"}`;
  cover.querySelector("p")?.append(create("a", { href: pageAddress("review") }, label));
}
