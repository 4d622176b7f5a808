import { Html, html } from "../html.ts";
import layout from "./layout.css?inline";
import parts from "./parts.css?inline";

/** Settles once the history entry of the last dialog has gone. */
let leaving: Promise<unknown> = Promise.resolve();

/**
 * Opens over the page, and Back closes it. An embedded one is all that its page has, so it cannot
 * be closed, and adds nothing to the history of the site around it.
 */
export function showDialog(title: string, contents: Html, isEmbedded = false): HTMLDialogElement {
  // An impatient second click must not leave two open.
  document.querySelector<HTMLDialogElement>(".wo-stepper[open]")?.close();
  const dialog = document.createElement("dialog");
  dialog.className = isEmbedded ? "wo-stepper wo-embedded" : "wo-stepper";
  dialog.setAttribute("aria-label", `Step through ${title}`);
  // Astro would put an imported style sheet into every page, though few readers need it.
  dialog.innerHTML = html`${new Html(`<style>${layout}${parts}</style>`)}${contents}`.markup;
  dialog.querySelector(".wo-close")?.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  if (isEmbedded) {
    dialog.show();
  } else {
    dialog.showModal();
    void closeOnBack(dialog);
  }
  return dialog;
}

async function closeOnBack(dialog: HTMLDialogElement): Promise<void> {
  // `history.back()` is asynchronous, and would take this dialog's entry instead of the last one's.
  await leaving;
  if (!dialog.open) return;
  const hasEntry = (): boolean => (history.state as { stepper?: true } | null)?.stepper === true;
  // An entry is left over after Forward, a reload, or a second click.
  if (!hasEntry()) history.pushState({ ...(history.state as object), stepper: true }, "");
  const close = (): void => dialog.close();
  addEventListener("popstate", close);
  dialog.addEventListener("close", () => {
    removeEventListener("popstate", close);
    if (!hasEntry() || document.querySelector(".wo-stepper[open]")) return;
    leaving = new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
    history.back();
  });
}
