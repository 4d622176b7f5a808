// The format is described in docs/saved-work.md. Every later release must still read it.
import { parse, version, type Saved } from "./storage.ts";

const format = "which-outputs-work";
const fileVersion = 1;

/** The text of entries by their address, as storage holds them. */
export type Entries = Map<string, string>;

/** Entries that this release cannot read are carried as text, so that an export is complete. */
export function writeWorkFile(entries: Entries): string {
  const isReadable = ([, text]: [string, string]): boolean => typeof parse(text) === "object";
  const readable = [...entries].filter(isReadable);
  const work = Object.fromEntries(readable.map(([address, text]) => [address, JSON.parse(text)]));
  const unread = Object.fromEntries([...entries].filter((entry) => !isReadable(entry)));
  return JSON.stringify({ format, version: fileVersion, work, unread }, null, 2);
}

export function readWorkFile(text: string): { entries: Entries } | { fault: string } {
  const damaged = { fault: "That file is damaged. Export it again." };
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    if (text.includes(format)) return damaged;
  }
  if (file?.format !== format) return { fault: "That file was not exported by this book." };
  if (file.version > fileVersion)
    return { fault: "That file comes from a newer edition of the book." };
  if (file.version !== fileVersion || !isTable(file.work) || !isTable(file.unread)) return damaged;

  const entries: Entries = new Map();
  for (const [address, entry] of Object.entries(file.work)) {
    const stored = JSON.stringify(entry);
    if (typeof parse(stored) !== "object") return damaged;
    entries.set(address, stored);
  }
  for (const [address, stored] of Object.entries(file.unread)) {
    if (typeof stored !== "string") return damaged;
    entries.set(address, stored);
  }
  return { entries };
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The addresses at which the two hold different code, so that one version would have to go. */
export function conflicts(mine: Entries, theirs: Entries): string[] {
  return [...theirs.keys()].filter((address) => {
    const [here, there] = [mine.get(address), theirs.get(address)];
    if (here === undefined || there === undefined || here === there) return false;
    const [a, b] = [parse(here), parse(there)];
    if (typeof a === "string" || typeof b === "string") return true;
    return a.edit !== undefined && b.edit !== undefined && a.edit.code !== b.edit.code;
  });
}

/** All that either holds. A right guess beats a wrong one, and otherwise `winner` decides. */
export function merge(winner: Entries, other: Entries): Entries {
  const merged = new Map([...other, ...winner]);
  for (const [address, text] of winner) {
    const [first, second] = [parse(text), parse(other.get(address) ?? null)];
    if (!other.has(address) || typeof first === "string" || typeof second === "string") continue;
    const guess = second.guess?.right ? second.guess : (first.guess ?? second.guess);
    const both: Saved = { ...second, ...first, guess };
    merged.set(address, JSON.stringify({ version, ...both }));
  }
  return merged;
}
