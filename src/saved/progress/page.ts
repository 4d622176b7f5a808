// The script of the page "Your progress".
import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { allEntries, replaceAll, type Entries } from "../entries.ts";
import { isChapter, placeKey } from "./last-read.ts";
import { progressByChapter, type ChapterProgress } from "./tally.ts";
import { conflicts, merge, readWorkFile, writeWorkFile } from "../work-file.ts";

const part = (name: string): HTMLElement =>
  document.querySelector(`[data-part="${name}"]`) as HTMLElement;
const picker = part("file") as HTMLInputElement;

async function showProgress(): Promise<void> {
  const all = await progressByChapter().catch(() => undefined);
  if (!all)
    return say("The contents could not be loaded. Check your connection, then reload the page.");
  const missed = all.flatMap(({ id, title, missed: names }) =>
    names.map((name) => {
      const href = `${pageAddress(id)}#${encodeURIComponent(name)}`;
      return create("li", {}, create("a", { href }, name), `, in “${title}”`);
    }),
  );
  part("missed").replaceChildren(
    missed.length > 0 ? create("ul", {}, ...missed) : "None at the moment.",
  );
  part("chapters").replaceChildren(...all.filter(({ id }) => isChapter(id)).map(row));
  part("tallies").hidden = false;
}

function row({ id, title, guessed, guesses, solved, exercises }: ChapterProgress): HTMLElement {
  const cells = [
    create("a", { href: pageAddress(id) }, title),
    `${guessed.length} of ${guesses.length}`,
    `${solved.length} of ${exercises.length}`,
  ];
  return create("tr", {}, ...cells.map((cell) => create("td", {}, cell)));
}

function say(text: string): void {
  part("status").replaceChildren(create("p", {}, text));
}

/** Puts a question, whose answers are buttons. Nothing changes until one is pressed. */
function ask(question: string, details: string[], answers: Record<string, () => void>): void {
  const cancel = { Cancel: () => say("Nothing was changed.") };
  const buttons = Object.entries({ ...answers, ...cancel }).map(([label, onclick]) =>
    create("button", { onclick }, label),
  );
  const list =
    details.length > 0 ? create("ul", {}, ...details.map((each) => create("li", {}, each))) : "";
  part("status").replaceChildren(
    create("p", {}, question),
    list,
    create("p", { className: "wo-buttons" }, ...buttons),
  );
  buttons.at(-1)?.focus();
}

function exportWork(): void {
  const file = new Blob([writeWorkFile(allEntries())], { type: "application/json" });
  create("a", { href: URL.createObjectURL(file), download: "which-outputs-work.json" }).click();
}

async function importWork(file: File): Promise<void> {
  const read = readWorkFile(await file.text().catch(() => ""));
  if ("error" in read) return say(`${read.error} Nothing was changed.`);
  const theirs = read.entries;
  function store(merged: Entries): void {
    const done = `Imported. The file held work on ${theirs.size} of the book’s examples and exercises.`;
    say(
      replaceAll(merged) ? done : "This browser’s storage is blocked or full. Nothing was changed.",
    );
  }
  const clashes = conflicts(allEntries(), theirs);
  if (clashes.length === 0) return store(merge(allEntries(), theirs));
  ask(
    "This browser and the file hold different code for these. Only one version of each can stay, so export first if you want both. Everything else is merged.",
    clashes,
    {
      "Keep this browser’s": () => store(merge(allEntries(), theirs)),
      "Use the file’s": () => store(merge(theirs, allEntries())),
    },
  );
}

function clearWork(): void {
  if (allEntries().size === 0) return say("There is no saved work to clear.");
  ask("This deletes every edit, guess and solved exercise from this browser, for good.", [], {
    "Delete it all"() {
      replaceAll(new Map());
      localStorage.removeItem(placeKey);
      say("Your work is cleared.");
    },
  });
}

part("export").onclick = exportWork;
part("import").onclick = () => picker.click();
part("clear").onclick = clearWork;
picker.onchange = () => {
  const [file] = picker.files ?? [];
  if (file) void importWork(file);
  // Otherwise choosing the same file again would be no change.
  picker.value = "";
};
for (const event of ["pageshow", "storage", "wo-progress"])
  addEventListener(event, () => void showProgress());
