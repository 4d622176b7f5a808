import type { Trace } from "./model.ts";

const longestText = 120;

/** Cuts every text but an error's to a length. `scrub` comes first, as it would not know half a path. */
export function shorten(trace: Trace, scrub = (text: string): string => text): Trace {
  // Steps share most of their boxes and calls, and still do afterwards.
  const known = new Map<unknown, unknown>();
  function short(value: unknown): unknown {
    if (typeof value !== "string" && (typeof value !== "object" || value === null)) return value;
    if (!known.has(value)) known.set(value, shortened(value));
    return known.get(value);
  }
  function shortened(value: string | object): unknown {
    if (typeof value === "string") return abbreviate(scrub(value));
    if (Array.isArray(value)) return value.map(short);
    const copy: Record<string, unknown> = {};
    for (const [key, each] of Object.entries(value))
      if (each !== undefined) copy[key] = key === "error" ? scrub(each as string) : short(each);
    return copy;
  }
  return short(trace) as Trace;
}

function abbreviate(text: string): string {
  const characters = [...text];
  if (characters.length <= longestText) return text;
  const end = text.startsWith('"') ? '…"' : "…";
  return characters.slice(0, longestText - end.length).join("") + end;
}
