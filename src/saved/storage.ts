// The format is described in docs/saved-work.md. Every later release must still read it.
export const version = 1;
export const prefix = "which-outputs:";
export const asideSuffix = ":unreadable";

export interface Saved {
  edit?: {
    code: string;
    /** The revision of the book's code that the reader started from. */
    revision: string;
    /** Set on the playground page for JavaScript. Without it, a draft is TypeScript. */
    filetype?: "js";
  };
  solved?: true;
  /** The first choice of the latest visit on which a guess counted. */
  guess?: { choice: string; right: boolean };
  /** When the reader last saw a guess's answer by another way than guessing it. */
  seenAt?: number;
  /** The idea's Leitner box, which a right answer raises and a miss resets to 0, and when. */
  review?: { box: number; at: number };
  /** In a chapter's own entry: the reader has reached its finish line. */
  read?: true;
}

export type SaveResult = "saved" | "refused" | "newer";

export function parse(text: string | null): Saved | "unreadable" | "newer" {
  if (text === null) return {};
  try {
    const { version: found, ...saved } = JSON.parse(text) as Saved & { version: number };
    if (found > version) return "newer";
    const { edit, guess, review, solved = true } = saved;
    const isValid =
      (edit === undefined ||
        (typeof edit.code === "string" && typeof edit.revision === "string")) &&
      (guess === undefined ||
        (typeof guess.choice === "string" && typeof guess.right === "boolean")) &&
      (review === undefined || (Number.isInteger(review.box) && Number.isFinite(review.at))) &&
      solved === true;
    return found === version && isValid ? saved : "unreadable";
  } catch {
    return "unreadable";
  }
}

/** What is saved for an example, an exercise or a chapter. What cannot be read counts as nothing. */
export function load(address: string): Saved {
  try {
    const entry = parse(localStorage.getItem(prefix + address));
    return typeof entry === "string" ? {} : entry;
  } catch {
    return {};
  }
}

/** Changes the given fields alone, since another tab may have written the others. */
export function save(address: string, change: Saved): SaveResult {
  const key = prefix + address;
  try {
    const entry = parse(localStorage.getItem(key));
    if (entry === "newer") return "newer";
    if (entry === "unreadable" && !setAside(address)) return "refused";
    const saved = entry === "unreadable" ? change : { ...entry, ...change };
    if (Object.values(saved).some((value) => value !== undefined)) {
      localStorage.setItem(key, JSON.stringify({ version, ...saved }));
    } else {
      localStorage.removeItem(key);
    }
    // An edit is saved at every keystroke, and changes no count.
    if (change.solved || !("edit" in change)) dispatchEvent(new Event("wo-progress"));
    return "saved";
  } catch {
    return "refused";
  }
}

/** Moves an entry that this release cannot read to a free key, where it blocks nothing. */
export function setAside(address: string): boolean {
  const key = prefix + address;
  try {
    const text = localStorage.getItem(key) ?? "";
    let aside = key + asideSuffix;
    while ((localStorage.getItem(aside) ?? text) !== text) aside += asideSuffix;
    localStorage.setItem(aside, text);
    localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function onSaveInOtherTab(address: string, listener: (saved: Saved) => void): void {
  addEventListener("storage", ({ key, newValue }) => {
    const entry = key === prefix + address ? parse(newValue) : undefined;
    if (typeof entry === "object") listener(entry);
  });
  // A page restored from the back/forward cache got no storage events while it was away.
  let left = "";
  addEventListener("pagehide", () => (left = JSON.stringify(load(address))));
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted && left !== JSON.stringify(load(address))) listener(load(address));
  });
}
