// The colours, fonts and text measures of the SVG drawings.
import type { Html } from "./html.ts";
import type { Rectangle } from "./layout/graph.ts";

export interface Drawing {
  /** In pixels. */
  bounds: Rectangle;
  shapes: Html;
}

/** For a file that stands alone. No meaning rests on colour, so it reads in black and white too. */
export const fileTheme = {
  code: "Menlo, Consolas, DejaVu Sans Mono, monospace",
  prose: "Helvetica, Arial, sans-serif",
  paper: "#fff",
  text: "#24201c",
  muted: "#5c554b",
  line: "#9a9388",
  accent: "#9c3418",
  scope: "#f9f1ef",
  function: "#24519e",
  capsule: "#eef1f7",
  string: "#2c6a35",
  constant: "#7a3e9d",
  changed: "#f7dc94",
  mark: "#0b62c4",
  error: "#a8201a",
};

export type Theme = typeof fileTheme;

/** For a page, whose style sheet sets these for light or dark. */
export const pageTheme: Theme = {
  code: "var(--wo-mono)",
  prose: "var(--wo-sans)",
  paper: "var(--wo-surface)",
  text: "currentColor",
  muted: "var(--wo-muted)",
  line: "var(--wo-outline)",
  accent: "var(--wo-accent)",
  scope: "var(--wo-scope)",
  function: "var(--wo-function)",
  capsule: "var(--wo-capsule)",
  string: "var(--wo-string)",
  constant: "var(--wo-constant)",
  changed: "var(--wo-changed)",
  mark: "var(--wo-mark)",
  error: "var(--wo-error)",
};

// Text is measured by counting, as the build has no fonts. For monospaced code that is exact.
const codeAdvance = 7.23;
const proseAdvance = 6.2;
const wide =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\uff01-\uff60]/gu;

/** In pixels, at a font size of 12. */
export function codeWidth(text: string): number {
  return Math.ceil(([...text].length + (text.match(wide)?.length ?? 0) * 1.1) * codeAdvance);
}

export function proseWidth(text: string): number {
  return Math.ceil((codeWidth(text) * proseAdvance) / codeAdvance);
}

/** A string keeps its closing quote. */
export function truncate(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const end = /^".*"$/s.test(text) ? '…"' : "…";
  return characters.slice(0, length - end.length).join("") + end;
}

/** Breaks at spaces where it can. */
export function wrap(text: string, length: number): string[] {
  return text.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{1,${length}}`, "gu")) ?? [];
}
