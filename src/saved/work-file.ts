// The format is described in docs/saved-work.md. Every later release must still read it.
import type { Entries } from "./entries.ts";
import { asideSuffix, parse, version, type Saved } from "./storage.ts";

const format = "which-outputs-work";
const fileVersion = 1;

const isReadable = (text: string): boolean => typeof parse(text) === "object";

/** Entries that this release cannot read are carried as text, so that an export is complete. */
export function writeWorkFile(entries: Entries): string {
  const readable = [...entries].filter(([, text]) => isReadable(text));
  const work = Object.fromEntries(readable.map(([address, text]) => [address, JSON.parse(text)]));
  const unread = Object.fromEntries([...entries].filter(([, text]) => !isReadable(text)));
  return JSON.stringify({ format, version: fileVersion, work, unread }, null, 2);
}

/** `unread` counts the entries that were set aside, because this release cannot read them. */
export function readWorkFile(
  text: string,
): { entries: Entries; unread: number } | { error: string } {
  const damaged = { error: "That file is damaged. Export it again." };
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    if (text.includes(format)) return damaged;
  }
  if (file?.format !== format) return { error: "That file was not exported by this book." };
  if (file.version > fileVersion)
    return { error: "That file comes from a newer edition of the book." };
  if (file.version !== fileVersion || !isTable(file.work) || !isTable(file.unread)) return damaged;

  const entries: Entries = new Map();
  for (const [address, entry] of Object.entries(file.work)) {
    const stored = JSON.stringify(entry);
    if (!isReadable(stored)) return damaged;
    entries.set(address, stored);
  }
  let unread = 0;
  for (const [key, stored] of Object.entries(file.unread)) {
    if (typeof stored !== "string") return damaged;
    const address = key.replaceAll(asideSuffix, "");
    // What an older release could not read, this one may.
    if (isReadable(stored) && !entries.has(address)) {
      entries.set(address, stored);
    } else {
      putAside(entries, address, stored);
      unread++;
    }
  }
  return { entries, unread };
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function putAside(entries: Entries, address: string, text: string): void {
  let aside = address.replaceAll(asideSuffix, "") + asideSuffix;
  while ((entries.get(aside) ?? text) !== text) aside += asideSuffix;
  entries.set(aside, text);
}

/** The addresses at which the two hold different code, so that one version would have to go. */
export function conflicts(mine: Entries, theirs: Entries): string[] {
  return [...theirs.keys()].filter((address) => {
    const [here, there] = [mine.get(address), theirs.get(address)];
    if (here === undefined || there === undefined || address.endsWith(asideSuffix)) return false;
    const [a, b] = [parse(here), parse(there)];
    if (typeof a === "string" || typeof b === "string") return true;
    return a.edit !== undefined && b.edit !== undefined && a.edit.code !== b.edit.code;
  });
}

/** All that either holds. Where both have code, `winner`'s stays. */
export function merge(winner: Entries, other: Entries): Entries {
  const merged = new Map(winner);
  for (const [address, text] of other) {
    const kept = merged.get(address) ?? text;
    const [first, second] = [parse(kept), parse(text)];
    if (kept === text) merged.set(address, text);
    else if (typeof first === "string" || typeof second === "string")
      putAside(merged, address, text);
    else merged.set(address, JSON.stringify({ version, ...mergeSaved(first, second) }));
  }
  return merged;
}

/** A right guess beats a wrong one, and the later review beats the earlier. */
function mergeSaved(first: Saved, second: Saved): Saved {
  const guess = second.guess?.right ? second.guess : (first.guess ?? second.guess);
  const review = (second.review?.at ?? 0) > (first.review?.at ?? 0) ? second.review : first.review;
  return { ...second, ...first, guess, review };
}
