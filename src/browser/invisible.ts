/**
 * Characters that take no room or reorder the text round them, and so can make code read as other
 * than it runs. The joiner and the variation selector inside an emoji are left alone.
 */
export const invisibleCharacter =
  /(?!(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)(?:\u200d|\ufe0f))[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;

/** As in "U+202E". */
export function codePointOf(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** For code that is only shown: each such character becomes its name, as in "⟨U+202E⟩". */
export function spelledOut(code: string): string {
  return code.replace(invisibleCharacter, (each) => `⟨${codePointOf(each.codePointAt(0) ?? 0)}⟩`);
}
