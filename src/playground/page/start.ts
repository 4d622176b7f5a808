// The playground page. The fragment says what is in the editor: a link's code, an example or the draft.
import { loadFailure } from "../../browser/support.ts";
import { blockOf } from "../../runner/sources/block.ts";
import { create } from "../../browser/dom.ts";
import { Draft } from "../draft.ts";
import { portable } from "../../runner/sources/imports.ts";
import { Notice } from "../notice.ts";
import { Workbench, type EditorDocument } from "../workbench.ts";
import { carriedEdit, carriedPrefix } from "./carry.ts";
import { codeIn } from "./link.ts";
import { LinkedCode } from "./linked-code.ts";
import { share } from "./share.ts";

const path = "playground/main.ts";
const frame = document.querySelector(".wo-open-editor") as HTMLElement;
const choices = [...document.querySelectorAll<HTMLButtonElement>(".wo-starts > button")];
const draft = saved("draft", frame.querySelector("pre")?.textContent ?? "");
const sheets = new Map<string, EditorDocument>([["#draft", draft]]);
let current: EditorDocument = draft;

const bench: Workbench = new Workbench(draft, {
  path,
  entry: path,
  showing: () => ({}),
  extras: [create("button", { onclick: () => share(bench.editor.code, bench.notice) }, "Share")],
});
/** Above the editor, since under a long draft it would be missed. */
const trouble = new Notice();

/** The draft and each starting point are saved apart, so that choosing one loses nothing. */
function saved(name: string, original: string): Draft {
  const follow = (code: string): unknown => current === sheet && (bench.editor.code = code);
  const place = { address: `playground/${name}`, revision: "" };
  const sheet: Draft = new Draft(place, original, { follow, replace: follow });
  return sheet;
}

async function sheetAt(fragment: string): Promise<EditorDocument | { fault: string }> {
  const linked = codeIn(fragment);
  if (linked) return "fault" in linked ? linked : new LinkedCode(fragment, linked.code, keep);
  const address = fragment.slice("#".length);
  try {
    if (fragment.startsWith(carriedPrefix)) {
      const follow = (code: string): unknown => current === edit && (bench.editor.code = code);
      const edit: EditorDocument = await carriedEdit(fragment, follow);
      return edit;
    }
    const block = await blockOf(address);
    return saved(address, await portable(block.path, block.code));
  } catch {
    return { fault: loadFailure("That example") };
  }
}

function show(sheet: EditorDocument, fragment: string): void {
  if (sheet !== current) bench.show((current = sheet));
  for (const choice of choices) choice.ariaPressed = String(choice.value === fragment);
}

function keep(code: string): void {
  history.pushState(null, "", "#draft");
  show(draft, "#draft");
  bench.editor.code = code;
  bench.editor.focus();
  bench.notice.tell("This is now your draft. Undo brings back the one before.");
}

async function follow(): Promise<void> {
  const { hash } = location;
  const fragment = hash || "#draft";
  // Any other fragment is a place on the page, such as the one that "Skip to content" leads to.
  if (!/^#(code|from)(\/|$)/.test(fragment) && !choices.some(({ value }) => value === fragment))
    return;
  const sheet = sheets.get(fragment) ?? (await sheetAt(fragment));
  if (location.hash !== hash) return;
  if ("fault" in sheet) {
    show(draft, "#draft");
    return trouble.show(`${sheet.fault} Below is your own draft.`);
  }
  sheets.set(fragment, sheet);
  trouble.clear();
  show(sheet, fragment);
}

for (const choice of choices) {
  choice.addEventListener("click", () => {
    if (location.hash !== choice.value) history.pushState(null, "", choice.value);
    void follow();
  });
}
addEventListener("hashchange", follow);
void follow().then(() => frame.replaceChildren(trouble.element, bench.element));
