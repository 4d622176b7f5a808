// The format is described in docs/saved-work.md. Every later release must still read it.
export const version = 1;
const prefix = "which-outputs:";

export interface Saved {
  edit?: {
    code: string;
    /** The revision of the book's code that the reader started from. */
    revision: string;
    /** Set on the playground page for JavaScript. Without it, a draft is TypeScript. */
    filetype?: "js";
  };
  solved?: true;
  /** The first choice of the latest visit on which a guess was made. */
  guess?: { choice: string; right: boolean };
}

type Entry = Saved | "unreadable" | "newer";

export function parse(text: string | null): Entry {
  if (text === null) return {};
  try {
    const { version: found, ...saved } = JSON.parse(text) as Saved & { version: number };
    if (found > version) return "newer";
    const { edit, guess, solved = true } = saved;
    const isEdit =
      edit === undefined || (typeof edit.code === "string" && typeof edit.revision === "string");
    const isGuess =
      guess === undefined || (typeof guess.choice === "string" && typeof guess.right === "boolean");
    return found === version && isEdit && isGuess && solved === true ? saved : "unreadable";
  } catch {
    return "unreadable";
  }
}

/** What is saved for an example or exercise. Whatever cannot be read counts as nothing. */
export function load(address: string): Saved {
  try {
    const entry = parse(localStorage.getItem(prefix + address));
    return typeof entry === "string" ? {} : entry;
  } catch {
    return {};
  }
}

/** Changes the given fields alone, since another tab may have written the others. */
export function save(address: string, change: Saved): "saved" | "refused" | "newer" {
  const key = prefix + address;
  try {
    const text = localStorage.getItem(key);
    const entry = parse(text);
    if (entry === "newer") return "newer";
    if (entry === "unreadable") localStorage.setItem(`${key}:unreadable`, text ?? "");
    const saved = entry === "unreadable" ? change : { ...entry, ...change };
    const isEmpty = !saved.edit && !saved.solved && !saved.guess;
    if (isEmpty) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version, ...saved }));
    if (change.solved || change.guess) dispatchEvent(new Event("wo-progress"));
    return "saved";
  } catch {
    return "refused";
  }
}

export function onSaveInOtherTab(address: string, listener: (saved: Saved) => void): void {
  addEventListener("storage", ({ key, newValue }) => {
    const entry = key === prefix + address ? parse(newValue) : undefined;
    if (typeof entry === "object") listener(entry);
  });
  // A page that Back restores has heard nothing of what was saved while it was away.
  let left = "";
  addEventListener("pagehide", () => (left = JSON.stringify(load(address))));
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted && left !== JSON.stringify(load(address))) listener(load(address));
  });
}

/** The text of every entry by its address, readable or not. Blocked storage has none. */
export function allEntries(): Map<string, string> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return new Map(keys.map((key) => [key.slice(prefix.length), localStorage.getItem(key) ?? ""]));
  } catch {
    return new Map();
  }
}

/** Makes storage hold just these entries. If it cannot take them all, it is left as it was. */
export function replaceAll(entries: Map<string, string>): boolean {
  const before = allEntries();
  function fill(wanted: Map<string, string>): void {
    for (const [address, text] of allEntries()) {
      if (wanted.get(address) !== text) localStorage.removeItem(prefix + address);
    }
    for (const [address, text] of wanted) localStorage.setItem(prefix + address, text);
  }
  try {
    fill(entries);
  } catch {
    fill(before);
    return false;
  }
  dispatchEvent(new Event("wo-progress"));
  return true;
}
