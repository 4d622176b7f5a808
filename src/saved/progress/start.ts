// Every page loads this. It and its static imports count towards the weight budget.
import { load, prefix, save } from "../storage.ts";
import { rememberPosition } from "./position.ts";

function showProgress(): void {
  // A page is whole without its marks, so a failed download is ignored.
  import("./marks.ts").then(({ showMarks }) => showMarks()).catch(() => {});
}

function hasProgress(): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(prefix));
  } catch {
    return false;
  }
}

export function trackProgress(): void {
  const chapter = document.querySelector<HTMLElement>("h1[data-chapter]")?.dataset.chapter;
  if (chapter) {
    addEventListener("visibilitychange", () => rememberPosition(chapter));
    // Closing a tab that was left in the background says nothing about where the reader is.
    addEventListener("pagehide", () => document.hidden || rememberPosition(chapter));
    const finishLine = document.querySelector(".wo-finish");
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting && !load(chapter).read) save(chapter, { read: true });
    });
    if (finishLine) observer.observe(finishLine);
  }
  addEventListener("pageshow", () => hasProgress() && showProgress());
  addEventListener("wo-progress", showProgress);
  addEventListener("storage", showProgress);
}
