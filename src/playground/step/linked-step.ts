import { create } from "../../browser/dom.ts";
import { jobFor } from "../../runner/sources/imports.ts";
import { playgroundPath } from "../../runner/sources/paths.ts";
import { Notice } from "../notice.ts";
import { filetypeIn } from "../page/link.ts";
import { step } from "./stepping.ts";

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
  // The focus brings it into view under a long listing. A frame must not take it from its page.
  const button = create("button", { ariaHasPopup: "dialog", autofocus: !isEmbedded }, label);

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
