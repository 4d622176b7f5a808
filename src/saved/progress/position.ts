// Where the reader last was. It is not work, so it has a key of its own and is not exported.
export const positionKey = "which-outputs-place";

export interface Position {
  chapter: string;
  anchor?: string;
  /** The heading that the anchor is under. */
  section?: string;
}

/** The last of the page's elements matching `selector` that starts above the line being read. */
export function lastPassed(selector: string): Element | undefined {
  return [...document.querySelectorAll(`.sl-markdown-content :is(${selector})`)].findLast(
    (each) => each.checkVisibility() && each.getBoundingClientRect().top < innerHeight / 3,
  );
}

export const landmarks = "h2[id], h3[id], figure[id], section[id]";

export function rememberPosition(chapter: string): void {
  const position: Position = {
    chapter,
    anchor: lastPassed(landmarks)?.id,
    section: lastPassed("h2[id], h3[id]")?.textContent,
  };
  try {
    localStorage.setItem(positionKey, JSON.stringify(position));
  } catch {
    // The home page then offers only the start.
  }
}
