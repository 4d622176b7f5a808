import { create } from "../../browser/dom.ts";
import { progressByChapter, type ChapterProgress } from "./tally.ts";

/** Notes, in the navigation and the contents, what has been done in each chapter. */
export async function showMarks(): Promise<void> {
  const all = await progressByChapter();
  for (const entry of document.querySelectorAll<HTMLElement>("[data-progress]")) {
    const tally = all.find(({ id }) => id === entry.dataset.progress);
    entry.querySelector(".wo-tally")?.remove();
    if (!tally || tally.guessed.length + tally.solved.length === 0) continue;
    entry.append(create("small", { className: "wo-tally" }, inWords(tally)));
  }
}

function inWords({ guessed, guesses, solved, exercises }: ChapterProgress): string {
  return `${guessed.length} of ${guesses.length} guessed · ${solved.length} of ${exercises.length} solved`;
}
