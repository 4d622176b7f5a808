import { closest, distance } from "fastest-levenshtein";

/** The candidate that was probably meant, if any is near enough. */
export function nearestTo(typed: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0) return undefined;
  const nearest = closest(typed.toLowerCase(), candidates);
  const tolerance = Math.max(2, Math.floor(nearest.length / 3));
  return distance(typed.toLowerCase(), nearest.toLowerCase()) <= tolerance ? nearest : undefined;
}

/** A sentence, with its leading space, that offers the nearest candidate; else `otherwise`. */
export function suggest(typed: string, candidates: readonly string[], otherwise = ""): string {
  const nearest = nearestTo(typed, candidates);
  if (nearest) return ` Did you mean "${nearest}"?`;
  return otherwise && ` ${otherwise}`;
}
