// The script of the page "Review": what is due, and the way into a round of questions.
import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { loadFailure } from "../../browser/support.ts";
import { isWritable, storageRefused } from "../../saved/durability.ts";
import { bookProgress } from "../../saved/progress/book.ts";
import type { ChapterProgress } from "../../saved/progress/tally.ts";
import { dueAt, dueIdeas, ideasIn, ideasMet, inReviewOrder, isMissed } from "../../saved/review.ts";
import type { Idea } from "../../saved/review.ts";

const stage = document.querySelector(".wo-review") as HTMLElement;
let isAsking = false;

async function showStart(): Promise<void> {
  const book = await bookProgress().catch(() => undefined);
  if (isAsking) return;
  if (!book) return stage.replaceChildren(create("p", {}, loadFailure("The review")));
  const warning = isWritable() ? "" : create("p", { className: "wo-notice" }, storageRefused);
  stage.replaceChildren(warning, ...invitation(book), chapterChoice(book));
}

function invitation(book: ChapterProgress[]): HTMLElement[] {
  const due = dueIdeas(book, Date.now());
  if (due.length === 0) return [create("p", {}, ...whyNothingIsDue(book))];
  const missed = due.filter(({ saved }) => isMissed(saved)).length;
  const ready = due.length === 1 ? "One question is ready" : `${due.length} questions are ready`;
  const first = missed > 0 ? ", starting with what you missed" : "";
  const button = create("button", { className: "wo-main", onclick: () => start(due) }, "Start");
  return [create("p", {}, `${ready}${first}.`), create("p", { className: "wo-buttons" }, button)];
}

function whyNothingIsDue(book: ChapterProgress[]): (Node | string)[] {
  const dates = ideasMet(book).map(({ saved }) => dueAt(saved));
  const contents = create("a", { href: `${pageAddress("index")}#contents` }, "read a chapter");
  if (dates.length === 0) return ["There is nothing to review until you ", contents, "."];
  const date = new Date(Math.min(...dates)).toLocaleDateString("en-GB", {
    weekday: "long",
    day: "numeric",
    month: "long",
  });
  return [`Nothing is due. The next idea comes back on ${date}.`];
}

function chapterChoice(book: ChapterProgress[]): HTMLElement {
  const buttons = book
    .filter(({ twins }) => twins.length > 0)
    .map((chapter) =>
      create("button", { onclick: () => start(inReviewOrder(ideasIn(chapter))) }, chapter.title),
    );
  return create(
    "details",
    { className: "wo-reveal" },
    create("summary", {}, "Practise one chapter"),
    create("p", { className: "wo-buttons" }, ...buttons),
  );
}

async function start(ideas: Idea[]): Promise<void> {
  if (isAsking) return;
  isAsking = true;
  try {
    const results = await (await import("./round.ts")).askAll(stage, ideas);
    isAsking = false;
    await showStart();
    stage.prepend(results);
    results.focus({ preventScroll: true });
    scrollTo(0, 0);
  } catch {
    isAsking = false;
    await showStart();
    stage.prepend(
      create("p", { className: "wo-notice", role: "alert" }, loadFailure("A question")),
    );
  }
}

// A page that Back restores keeps the round that is under way.
addEventListener("pageshow", showStart);
