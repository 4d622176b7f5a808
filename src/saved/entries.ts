// Storage as a whole, for exporting, importing and clearing.
import { prefix } from "./storage.ts";

/** The text of entries by their address, as storage holds them. */
export type Entries = Map<string, string>;

/** Every entry, readable or not. Blocked storage has none. */
export function allEntries(): Entries {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return new Map(keys.map((key) => [key.slice(prefix.length), localStorage.getItem(key) ?? ""]));
  } catch {
    return new Map();
  }
}

/** Makes storage hold just these entries. If it cannot take them all, it is left as it was. */
export function replaceAll(entries: Entries): boolean {
  const before = allEntries();
  function fill(wanted: Entries): void {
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
