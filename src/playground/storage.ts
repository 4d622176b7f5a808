// The format is described in docs/playground.md. Every later release must still read it.
const version = 1;
const prefix = "which-outputs:";

export interface Saved {
  /** The reader's code, and the revision of the book's code that they started from. */
  edit?: { code: string; revision: string };
  solved?: true;
}

type Entry = Saved | "unreadable" | "newer";

function parse(text: string | null): Entry {
  if (text === null) return {};
  try {
    const { version: found, ...saved } = JSON.parse(text) as Saved & { version: number };
    if (found > version) return "newer";
    const { edit, solved = true } = saved;
    const isEdit =
      edit === undefined || (typeof edit.code === "string" && typeof edit.revision === "string");
    return found === version && isEdit && solved === true ? saved : "unreadable";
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
    if (saved.edit || saved.solved)
      localStorage.setItem(key, JSON.stringify({ version, ...saved }));
    else localStorage.removeItem(key);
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
}
