// "Open in playground": a figure's code goes to the playground page, and stays that figure's edit.
import { encodePath, pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { blockOf } from "../../runner/sources/block.ts";
import { chapterSources } from "../../runner/sources/chapters.ts";
import { portable } from "../../runner/sources/imports.ts";
import { chapterOf, checksPath, fileName } from "../../runner/sources/paths.ts";
import { isWritable } from "../../saved/durability.ts";
import { load } from "../../saved/storage.ts";
import { Draft } from "../draft.ts";
import type { Figure } from "../figure/figure.ts";
import { Notice } from "../notice.ts";
import type { EditorDocument } from "../workbench.ts";
import { fragmentFor } from "./link.ts";

/** It goes on with `<revision>/<address>`. */
export const carriedPrefix = "#from/";

/** Goes to the playground page with the code in a figure's editor, or else says why not. */
export async function carryToPlayground(
  { address, revision }: Figure,
  code: string,
): Promise<string | undefined> {
  const block = await blockOf(address);
  // A loaded solution is not the reader's edit, and storage may be blocked: those go in a link.
  const isSaved = isWritable() && code === (load(address).edit?.code ?? block.code);
  const link = isSaved
    ? { fragment: `${carriedPrefix}${revision}/${encodePath(address)}` }
    : fragmentFor(await portable(block.path, code));
  if ("error" in link) return "This code is too long to carry over. Copy it, and paste it there.";
  location.assign(pageAddress("playground") + link.fragment);
  return undefined;
}

/** The edit that a fragment names, with the way back. `follow` shows what another tab types. */
export async function carriedEdit(
  fragment: string,
  follow: (code: string) => void,
): Promise<EditorDocument> {
  const [revision = "", ...steps] = fragment.slice(carriedPrefix.length).split("/");
  const address = decodeURIComponent(steps.join("/"));
  const { path, code } = await blockOf(address);
  const original = await portable(path, code);
  const draft = new Draft({ address, revision }, original, { follow, replace: follow });
  draft.code = await portable(path, draft.code);

  const isExercise = checksPath(address) in (await chapterSources(chapterOf(address)));
  const anchor = (isExercise ? "exercise-" : "") + fileName(address);
  const href = `${pageAddress(chapterOf(address))}#${encodeURIComponent(anchor)}`;
  const notice = new Notice();
  notice.tell(
    isExercise
      ? "This is your attempt. What you change here is saved to the exercise, where you can check it. "
      : "What you change here is saved as your edit of the example. ",
    create("a", { href }, `Back to the ${isExercise ? "exercise" : "example"}`),
  );
  return {
    original,
    notices: create("div", {}, notice.element, draft.notices),
    get code() {
      return draft.code;
    },
    set code(changed) {
      draft.code = changed;
    },
  };
}
