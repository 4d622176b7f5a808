import { closest, distance } from "fastest-levenshtein";

/** A sentence, with its leading space, that offers the nearest candidate; else `otherwise`. */
export function suggest(typed: string, candidates: readonly string[], otherwise = ""): string {
  const nearest = candidates.length > 0 ? closest(typed.toLowerCase(), candidates) : "";
  const tolerance = Math.max(2, Math.floor(nearest.length / 3));
  if (nearest && distance(typed.toLowerCase(), nearest.toLowerCase()) <= tolerance) {
    return ` Did you mean "${nearest}"?`;
  }
  return otherwise && ` ${otherwise}`;
}
