// A reload finds the reader's edits open, and the page scrolled as they left it.
import { landmarks, lastPassed } from "../../saved/progress/position.ts";
import { load } from "../../saved/storage.ts";
import { openEditorsKey, type Figure } from "./figure.ts";

interface Snapshot {
  addresses: string[];
  /** An element that was in view, and how far down the window it started. */
  selector?: string;
  top: number;
}

const figures = new Set<Figure>();

export function reopenAfterReload(figure: Figure): void {
  figures.add(figure);
  addEventListener("pagehide", remember);
}

function remember(): void {
  const open = [...figures].filter(({ isOpen }) => isOpen);
  const inView = open.find(({ element }) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top < innerHeight && bottom > 0;
  });
  const landmark = inView?.element ?? lastPassed(landmarks);
  const snapshot: Snapshot = {
    addresses: open.map(({ address }) => address),
    selector: inView?.isExercise
      ? `[data-exercise="${CSS.escape(inView.address)}"]`
      : landmark && `#${CSS.escape(landmark.id)}`,
    top: landmark?.getBoundingClientRect().top ?? 0,
  };
  try {
    if (open.length > 0) sessionStorage.setItem(openEditorsKey, JSON.stringify(snapshot));
    else sessionStorage.removeItem(openEditorsKey);
  } catch {
    // The edits are then a press of "Your edit" away.
  }
}

/** `openers` holds, by address, a function that opens each figure's editor. */
export async function reopenEditors(openers: Map<string, () => Promise<void>>): Promise<void> {
  const { addresses, selector, top }: Snapshot = JSON.parse(sessionStorage[openEditorsKey]);
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A reader who starts to scroll while the editors load is left where they are.
  let hasMoved = false;
  for (const event of ["wheel", "touchmove", "keydown", "pointerdown"]) {
    addEventListener(event, () => (hasMoved = true), { once: true, passive: true });
  }
  const edited = addresses.filter((address) => load(address).edit);
  await Promise.all(edited.map((address) => openers.get(address)?.()));
  if (hasMoved) return;
  if (navigation?.type === "navigate") return document.querySelector(":target")?.scrollIntoView();

  const landmark = selector ? document.querySelector(selector) : null;
  if (!landmark) return;
  scrollBy(0, landmark.getBoundingClientRect().top - top);
  // The reader may have been looking at a report under the editor, which a reload does not keep.
  const editor = landmark.querySelector(".wo-playground");
  if (editor && editor.getBoundingClientRect().bottom < innerHeight / 2) {
    editor.scrollIntoView({ block: "nearest" });
  }
}
