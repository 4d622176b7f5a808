import { distance } from "fastest-levenshtein";

/**
 * The option that a word is a typo of. This is stricter than `suggest`, because other tools' words
 * must pass: "raw" is not "draw", and "start" is not "starter".
 */
export function nearMiss(word: string, options: string[], roles: string[]): string | undefined {
  const typed = letters(word);
  return [...options, ...roles].find((name) => {
    const meant = letters(name);
    const startsAlike = typed[0] === meant[0];
    if (meant.length <= 4 && !startsAlike) return false;
    const allowsTwoEdits = meant.length >= 6 && startsAlike && options.includes(name);
    return distance(typed, meant) <= (allowsTwoEdits ? 2 : 1) || swaps(typed).includes(meant);
  });
}

function letters(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, "");
}

/** The word with each pair of neighbouring letters exchanged. */
function swaps(word: string): string[] {
  return Array.from(
    word,
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}
