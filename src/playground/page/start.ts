// The playground page. The fragment says what is in the editor: a link's code, an example or the draft.
import { create } from "../../browser/dom.ts";
import { loadFailure } from "../../browser/support.ts";
import { blockOf } from "../../runner/sources/block.ts";
import { portable } from "../../runner/sources/imports.ts";
import { playgroundPath, type Filetype } from "../../runner/sources/paths.ts";
import { Draft } from "../draft.ts";
import { Notice } from "../notice.ts";
import { Workbench, type EditorDocument } from "../workbench.ts";
import { carriedEdit, carriedPrefix } from "./carry.ts";
import { FiletypeSwitch } from "./filetype.ts";
import { codeIn, filetypeIn } from "./link.ts";
import { LinkedCode } from "./linked-code.ts";
import { share } from "./share.ts";

type PageDocument = EditorDocument & { filetype: Filetype; originalFiletype?: Filetype };

const frame = document.querySelector(".wo-open-editor") as HTMLElement;
const choices = [...document.querySelectorAll<HTMLButtonElement>(".wo-starts > button")];
const draft = savedDraft("draft", frame.querySelector("pre")?.textContent ?? "");
const opened = new Map<string, PageDocument>([["#draft", draft]]);
let current: PageDocument = draft;

const language = new FiletypeSwitch((filetype) => {
  current.filetype = filetype;
  bench.rename(playgroundPath(filetype));
});
const bench: Workbench = new Workbench(draft, {
  path: playgroundPath(draft.filetype),
  entry: playgroundPath(draft.filetype),
  showing: () => ({}),
  extras: [create("button", { onclick: shareCode }, "Share")],
  extension: language.extension,
  beforeRun: () => language.decided,
  onReset: () => language.choose(current.originalFiletype ?? "ts"),
});
language.choose(draft.filetype, draft.code);
/** Above the editor, since under a long draft it would be missed. */
const errors = new Notice();

/** The draft and each starting point are saved apart, so that choosing one loses nothing. */
function savedDraft(name: string, original: string): Draft {
  function follow(code: string): void {
    if (current !== saved) return;
    bench.editor.code = code;
    language.choose(saved.filetype);
  }
  const owner = { address: `playground/${name}`, revision: "" };
  const saved: Draft = new Draft(owner, original, { follow, replace: follow });
  return saved;
}

async function documentAt(fragment: string): Promise<PageDocument | { error: string }> {
  const linked = codeIn(fragment);
  if (linked && "error" in linked) return linked;
  if (linked)
    return new LinkedCode(fragment, linked.code, filetypeIn(location.search), replaceDraft);
  const address = fragment.slice("#".length);
  try {
    if (fragment.startsWith(carriedPrefix)) {
      const follow = (code: string): unknown => current === edit && (bench.editor.code = code);
      const edit: PageDocument = Object.assign(await carriedEdit(fragment, follow), {
        filetype: "ts" as const,
      });
      return edit;
    }
    const block = await blockOf(address);
    return savedDraft(address, await portable(block.path, block.code));
  } catch {
    return { error: loadFailure("That example") };
  }
}

function show(next: PageDocument, fragment: string): void {
  if (next !== current) {
    bench.show((current = next));
    language.choose(next.filetype, next.code);
    // A figure's edit goes back to its figure, where it is TypeScript.
    language.element.hidden = fragment.startsWith(carriedPrefix);
  }
  for (const choice of choices) choice.ariaPressed = String(choice.value === fragment);
}

/** The query belongs to a link's code, so it is left behind. */
function goTo(fragment: string): void {
  history.pushState(null, "", location.pathname + fragment);
}

function replaceDraft({ code, filetype }: LinkedCode): void {
  goTo("#draft");
  show(draft, "#draft");
  bench.editor.code = code;
  language.choose(filetype);
  bench.editor.focus();
  bench.notice.tell("This is now your draft. Undo brings back the one before.");
}

async function shareCode(): Promise<void> {
  await language.decided;
  await share(bench.editor.code, language.filetype, bench.notice);
}

async function followAddress(): Promise<void> {
  const { hash, search } = location;
  const fragment = hash || "#draft";
  const isLink = /^#(code|from)(\/|$)/.test(fragment);
  // Any other fragment is an anchor, such as the one that "Skip to content" leads to.
  if (!isLink && !choices.some(({ value }) => value === fragment)) return;
  const key = isLink ? search + fragment : fragment;
  const found = opened.get(key) ?? (await documentAt(fragment));
  if (location.hash !== hash) return;
  if ("error" in found) {
    show(draft, "#draft");
    return errors.show(`${found.error} Below is your own draft.`);
  }
  opened.set(key, found);
  errors.clear();
  show(found, fragment);
}

for (const choice of choices) {
  choice.addEventListener("click", () => {
    if (location.hash !== choice.value) goTo(choice.value);
    void followAddress();
  });
}
addEventListener("hashchange", followAddress);
void followAddress().then(() =>
  frame.replaceChildren(errors.element, language.element, bench.element),
);
