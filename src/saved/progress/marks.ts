// Shows the reader's progress on whichever page is open.
import { home, pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { dueIdeas } from "../review.ts";
import { bookProgress, isChapter } from "./book.ts";
import { finishLineItems } from "./finish-items.ts";
import { positionKey, type Position } from "./position.ts";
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
  for (const offer of document.querySelectorAll("[data-continue]")) offerToContinue(offer, book);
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

/** Turns the home page's "Start reading" into "Continue", for a reader who has begun. */
function offerToContinue(offer: Element, book: ChapterProgress[]): void {
  const chapters = book.filter(isChapter);
  const position = lastPosition();
  const visited = chapters.find(({ id }) => id === position?.chapter);
  // Imported work comes without a position.
  const chapter = visited ?? chapters.findLast(({ isBegun }) => isBegun);
  if (!chapter) return;
  const { anchor, section } = (visited && position) ?? {};

  Object.assign(offer.querySelector("a") ?? {}, {
    href: pageAddress(chapter.id) + (anchor ? `#${encodeURIComponent(anchor)}` : ""),
    textContent: `Continue with “${chapter.title}”`,
  });
  const due = dueIdeas(book, Date.now()).length;
  const review = `Review ${due} ${due === 1 ? "idea" : "ideas"}`;
  offer
    .querySelector("p")
    ?.replaceChildren(
      create("span", {}, section ? `You were at “${section}”` : ""),
      due > 0 ? create("a", { href: pageAddress("review") }, review) : "",
    );
}

function lastPosition(): Position | undefined {
  try {
    return JSON.parse(localStorage.getItem(positionKey) ?? "");
  } catch {
    return undefined;
  }
}
