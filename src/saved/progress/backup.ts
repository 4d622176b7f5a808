// Export, Import and Clear, on the page "Your progress".
import { create } from "../../browser/dom.ts";
import { askToPersist } from "../durability.ts";
import { allEntries, replaceAll, type Entries } from "../entries.ts";
import { conflicts, merge, readWorkFile, writeWorkFile } from "../work-file.ts";
import { bookProgress } from "./book.ts";
import type { ChapterOutline } from "./outline.ts";
import { positionKey } from "./position.ts";

const status = document.querySelector('[data-part="status"]') as HTMLElement;

function say(text: string): void {
  status.replaceChildren(create("p", {}, text));
  status.scrollIntoView({ block: "nearest" });
}

/** Puts a question, whose answers are buttons. Nothing changes until one is pressed. */
function ask(question: string, details: string[], answers: Record<string, () => void>): void {
  const cancel = { Cancel: () => say("Nothing was changed.") };
  const buttons = Object.entries({ ...answers, ...cancel }).map(([label, onclick]) =>
    create("button", { onclick }, label),
  );
  const list =
    details.length > 0 ? create("ul", {}, ...details.map((each) => create("li", {}, each))) : "";
  status.replaceChildren(
    create("p", {}, question),
    list,
    create("p", { className: "wo-buttons" }, ...buttons),
  );
  buttons.at(-1)?.focus();
}

export function exportWork(): void {
  const entries = allEntries();
  if (entries.size === 0) return say("This browser holds no saved work to export.");
  const download = "which-outputs-work.json";
  const file = new Blob([writeWorkFile(entries)], { type: "application/json" });
  create("a", { href: URL.createObjectURL(file), download }).click();
  say(`Exported as ${download}.`);
}

export async function importWork(file: File): Promise<void> {
  const read = readWorkFile(await file.text().catch(() => ""));
  if ("error" in read) return say(`${read.error} Nothing was changed.`);
  const { entries: theirs, unread } = read;
  function store(merged: Entries): void {
    if (!replaceAll(merged)) {
      return say("This browser’s storage is blocked or full. Nothing was changed.");
    }
    const aside = ` This edition cannot read ${unread} of its entries, so it has set that much aside, to go out again with your next export.`;
    say(`Imported. The file’s work has joined what was here.${unread > 0 ? aside : ""}`);
    void askToPersist();
  }
  const clashes = conflicts(allEntries(), theirs);
  if (clashes.length === 0) return store(merge(allEntries(), theirs));
  const book = await bookProgress().catch(() => []);
  ask(
    "This browser and the file hold different code for these. Only one version of each can stay, so export first if you want both. Everything else is merged.",
    clashes.map((address) => titleOf(address, book)),
    {
      "Keep this browser’s": () => store(merge(allEntries(), theirs)),
      "Use the file’s": () => store(merge(theirs, allEntries())),
    },
  );
}

function titleOf(address: string, book: ChapterOutline[]): string {
  if (address === "playground/draft") return "Your draft in the playground";
  const chapter = book.findLast(({ id }) => address.startsWith(`${id}/`));
  if (!chapter) return address;
  const name = address.slice(chapter.id.length + 1);
  const exercise = chapter.exercises.find((each) => each.name === name);
  return `${exercise?.title ?? `The example ${name}`}, in “${chapter.title}”`;
}

export function clearWork(): void {
  if (allEntries().size === 0) return say("There is no saved work to clear.");
  ask(
    "This deletes every edit, guess, review and solved exercise from this browser, for good.",
    [],
    {
      "Delete it all"() {
        localStorage.removeItem(positionKey);
        replaceAll(new Map());
        say("Your work is cleared.");
      },
    },
  );
}
