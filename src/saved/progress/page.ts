// The script of the page "Your progress": what has been done, by chapter.
import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { loadFailure } from "../../browser/support.ts";
import { isWritable, storageRefused } from "../durability.ts";
import { ideasMet, isMissed } from "../review.ts";
import { bookProgress, isChapter } from "./book.ts";
import type { ChapterProgress } from "./tally.ts";

const part = (name: string): HTMLElement =>
  document.querySelector(`[data-part="${name}"]`) as HTMLElement;

async function showProgress(): Promise<void> {
  const book = await bookProgress().catch(() => undefined);
  if (!book) return part("summary").replaceChildren(loadFailure("Your progress"));
  const chapters = book.filter(isChapter);
  part("summary").replaceChildren(isWritable() ? summary(chapters) : storageRefused);
  for (const chapter of chapters) {
    document
      .querySelector(`[data-details="${CSS.escape(chapter.id)}"]`)
      ?.replaceChildren(...details(chapter));
  }

  const missed = ideasMet(book)
    .filter(({ saved }) => isMissed(saved))
    .map(({ chapter, name, text }) =>
      create("li", {}, link(chapter, name, text), create("small", {}, chapter.title)),
    );
  part("missed").replaceChildren(
    missed.length > 0 ? create("ul", {}, ...missed) : create("p", {}, "None at the moment."),
  );
}

function summary(chapters: ChapterProgress[]): string {
  if (!chapters.some(({ isBegun }) => isBegun)) {
    return "Nothing yet. Your guesses and solved exercises will show here as you read.";
  }
  const read = chapters.filter(({ isRead }) => isRead).length;
  const solved = chapters.flatMap((chapter) => chapter.solved).length;
  const exercises = chapters.flatMap((chapter) => chapter.exercises).length;
  return `You have read ${read} of the ${chapters.length} chapters, and solved ${solved} of their ${exercises} exercises.`;
}

function details(chapter: ChapterProgress): HTMLElement[] {
  const { guesses, guessed, exercises, solved, saved, isBegun, isRead, isDone } = chapter;
  if (!isBegun) return [];
  const state = isDone ? "✓ Done" : isRead ? "Read" : "Begun";
  const counts = [
    guesses.length > 0 && `${guessed.length} of ${guesses.length} guesses made`,
    exercises.length > 0 && `${solved.length} of ${exercises.length} exercises solved`,
  ];
  const rows = exercises.flatMap(({ name, title }) => {
    const isSolved = solved.includes(name);
    if (!isSolved && !saved(name).edit) return [];
    const mark = create("small", {}, isSolved ? "✓ solved" : "started");
    const className = isSolved ? "wo-done" : "";
    return create("li", { className }, link(chapter, `exercise-${name}`, title), mark);
  });
  return [
    create("strong", { className: isDone ? "wo-done" : "" }, state),
    create("p", {}, counts.filter(Boolean).join(" · ")),
    ...(rows.length > 0 ? [create("ul", {}, ...rows)] : []),
  ];
}

function link({ id }: ChapterProgress, anchor: string, text: string): HTMLElement {
  return create("a", { href: `${pageAddress(id)}#${encodeURIComponent(anchor)}` }, text);
}

for (const event of ["pageshow", "storage", "wo-progress"]) {
  addEventListener(event, () => void showProgress());
}

const picker = part("file") as HTMLInputElement;
/** Loads the code for backing up when it is first needed. */
function backUp(action: (backup: typeof import("./backup.ts")) => unknown): void {
  import("./backup.ts").then(action, () => part("status").replaceChildren(loadFailure("That")));
}
part("export").onclick = () => backUp(({ exportWork }) => exportWork());
part("clear").onclick = () => backUp(({ clearWork }) => clearWork());
part("import").onclick = () => picker.click();
picker.onchange = () => {
  const [file] = picker.files ?? [];
  if (file) backUp(({ importWork }) => importWork(file));
  // Otherwise choosing the same file again would fire no event.
  picker.value = "";
};
