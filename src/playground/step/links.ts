// A link to a step: the code is in its fragment, and the step is in its query.
import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import type { Links, Moment } from "../../diagram/stepper/run.ts";
import { jobFor, portable } from "../../runner/sources/imports.ts";
import { playgroundPath } from "../../runner/sources/paths.ts";
import { Notice } from "../notice.ts";
import { filetypeIn, fragmentFor } from "../page/link.ts";
import { step } from "./stepping.ts";

export async function linksTo(path: string, code: string, moment: Moment): Promise<Links> {
  const link = fragmentFor(await portable(path, code));
  if ("error" in link) return { error: link.error };
  const query = new URLSearchParams({ step: `${moment.at + 1}` });
  // The book's own JavaScript is a module, and must not open as a classic script.
  if (path === playgroundPath("js")) query.set("filetype", "js");
  if (moment.view === "timeline") query.set("view", "timeline");
  if (moment.prototypes) query.set("prototypes", "on");
  const addressOf = (page: string): string =>
    `${location.origin}${pageAddress(page)}?${query}${link.fragment}`;
  return { page: addressOf("playground"), embed: addressOf("embed") };
}

/** A button for the step that this page's address names. Nothing runs until it is pressed. */
export function offerLinkedStep(code: string, isEmbedded = false): HTMLElement[] {
  const query = new URLSearchParams(location.search);
  const number = Number(/^[1-9]\d{0,5}$/.exec(query.get("step") ?? "")?.[0]);
  if (!number && !isEmbedded) return [];
  const path = playgroundPath(filetypeIn(location.search));
  const view = query.get("view") === "timeline" ? "timeline" : "scopes";
  const prototypes = query.has("prototypes");
  const notice = new Notice();
  const label = number > 1 ? `Go to step ${number}` : "Step through";
  const button = create("button", { ariaHasPopup: "dialog" }, label);

  button.onclick = async () => {
    if (button.ariaBusy) return;
    button.ariaBusy = "true";
    await step(
      await jobFor(path, code),
      { at: (number || 1) - 1, view, prototypes, isEmbedded },
      { signal: new AbortController().signal, isCurrent: () => true },
      { notice, waiting: "Recording the run…" },
    );
    button.ariaBusy = null;
  };
  return [create("p", { className: "wo-linked-step" }, button), notice.element];
}
