// Text is measured by counting, as the build has no fonts. Code is monospaced, so that is exact.
import type { Card, Row } from "./cards.ts";

/** Boxes and arrows lie on a grid of this many pixels. A row is two cells high. */
export const cell = 10;
export const padding = 8;
export const pillPadding = 5;

const codeAdvance = 7.23;
const proseAdvance = 6.4;
const gap = 12;
const wide =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\uff01-\uff60]/gu;

export function codeWidth(text: string): number {
  return Math.ceil(([...text].length + (text.match(wide)?.length ?? 0) * 1.1) * codeAdvance);
}

function rowWidth({ kind, name, text, arrow }: Row, card: Card): number {
  const dot = arrow && kind !== "function" ? gap : 0;
  if (kind === "state" || kind === "prototype") return text.length * proseAdvance + dot;
  if (kind === "title") return codeWidth(text) + (card.kind === "scope" ? 38 : 0) + dot;
  const pill = kind === "function" ? pillPadding : 0;
  return codeWidth(name) + (name ? gap : 0) + codeWidth(text) + pill + dot;
}

/** In cells. */
export function sizeOf(card: Card): { width: number; height: number } {
  const widest = Math.max(...card.rows.map((row) => rowWidth(row, card)));
  return { width: Math.ceil((widest + 2 * padding) / cell), height: 2 * card.rows.length };
}
