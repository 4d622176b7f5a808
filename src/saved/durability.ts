// Whether the browser will keep the reader's work, and what to tell them when it will not.
import { create } from "../browser/dom.ts";
import { setAside, type SaveResult } from "./storage.ts";

const askedKey = "which-outputs-asked-to-persist";

/**
 * Browsers may evict a site's storage, and Safari does after seven days of use without a visit.
 * The request may be refused, so pages also point to Export. Firefox prompts, so a tab asks once.
 */
export async function askToPersist(): Promise<void> {
  try {
    if (sessionStorage.getItem(askedKey)) return;
    sessionStorage.setItem(askedKey, "yes");
    await navigator.storage.persist();
  } catch {
    // Storage is blocked, or the site is not served over HTTPS.
  }
}

export function isWritable(): boolean {
  const probe = "which-outputs-probe";
  try {
    localStorage.setItem(probe, "yes");
    localStorage.removeItem(probe);
    return true;
  } catch {
    return false;
  }
}

export const storageRefused =
  "This browser’s storage is blocked or full, so your work lasts only until you leave the page.";

/** Says why a save failed, if it did. `retry` saves again once the way is clear. */
export function saveNotice(address: string, result: SaveResult, retry: () => void): HTMLElement[] {
  if (result === "saved") return [];
  if (result === "refused") return [create("p", { className: "wo-notice" }, storageRefused)];
  function onclick(): void {
    setAside(address);
    retry();
  }
  const text = "A newer edition of the book has saved work here, so what you do now is not saved. ";
  const button = create("button", { onclick }, "Set that aside, and save mine");
  return [create("p", { className: "wo-notice" }, text, button)];
}
