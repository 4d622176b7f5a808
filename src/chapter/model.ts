import type { Node, RootContent } from "mdast";

/** A decoded file. Its path is absolute. */
export interface Source {
  file: string;
  lines: string[];
  /** Set on an exercise's or a twin's file: the chapter's file, and the line there that names it. */
  includedAt?: { file: string; line: number };
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Problem extends Position {
  source: Source;
  message: string;
  /** What the example had printed when it went wrong. */
  printed?: string;
}

/** A fenced block of runnable code. Its position is that of the opening marker. */
export interface Fence extends Position {
  source: Source;
  language: "ts" | "js";
  code: string;
  /** The options that belong to the highlighter, as they were written. */
  display: string;
}

export interface Options {
  name?: string;
  /** `true` accepts any error; a string is the name that the error must have. */
  throws?: true | string;
  errors?: number[];
  /** It is type checked, and never run. */
  noRun?: true;
  varies?: true;
  predict?: true;
  /** `true` draws the last state; a number is the line of the fence to draw. */
  trace?: true | number;
  /** Draws who runs when. */
  timeline?: true;
  /** Adds the links between the program's own objects and their prototypes to the diagram. */
  prototypes?: true;
  /** Draws what the example prints. */
  draw?: "tree" | "schedule";
  timeout?: number;
  skip?: string;
}

/** An output that a reader may guess. Only the run can tell whether it is the right one. */
export interface Choice extends Position {
  text: string;
  isExplained: boolean;
}

export interface Example extends Fence {
  options: Options;
  /** Present on a prediction that offers some. */
  choices?: Choice[];
  /** The fence itself has a problem, so running it would prove nothing. */
  malformed: boolean;
}

export const levels = ["warm-up", "medium", "hard"] as const;

export interface Exercise extends Position {
  name: string;
  title: string;
  level: (typeof levels)[number];
  /** Where its tag starts and ends in the chapter's text. */
  tagRange: [start: number, end: number];
  /** The Markdown above the starter. */
  task: string;
  starter: Fence;
  checks: Fence;
  solution: Fence;
  /** Likely wrong answers, which the checks must catch, each with the name of its cause. */
  mistakes: (Fence & { cause?: string })[];
  hints: Advice[];
  causes: (Advice & Position & { name: string })[];
}

/** A hint or a cause, for a terminal. */
export interface Advice {
  text: string;
  /** The addresses that it links to, as they were written. */
  links: string[];
}

/** A review question: other code with the same idea as an example. It is not on the chapter's page. */
export interface Twin {
  /** The example's name. */
  name: string;
  idea: string;
  fence: Example;
  explanation: RootContent[];
}

/** What looks like a fence of TypeScript or JavaScript, and is only shown. */
export interface Unchecked extends Position {
  file: string;
  /** As it was written. */
  language: string;
  /** Its language is not one that is run, or it is somewhere that Markdown sees no fence. */
  reason: "language" | "position";
}

export interface Chapter {
  source: Source;
  /** The file's name without its extension. */
  slug: string;
  /** The files of its exercises. */
  included: Source[];
  title: string;
  order: number;
  examples: Example[];
  exercises: Exercise[];
  twins: Twin[];
  /** The line of the heading "Going further", where the main path has ended. */
  optionalFrom?: number;
  unchecked: Unchecked[];
  problems: Problem[];
}

/** Records a problem in the file being read. */
export type ReportProblem = (position: Position, message: string) => void;

export function reporterFor({ problems }: Chapter, source: Source): ReportProblem {
  return ({ line, column }, message) => void problems.push({ source, line, column, message });
}

/** An exercise's file is read as part of its chapter, so its imports and links start from there. */
export function chapterFileOf(source: Source): string {
  return source.includedAt?.file ?? source.file;
}

/** Orders positions as they come on the page, where an exercise's file stands in for its tag. */
export function byPageOrder(a: Position & { source: Source }, b: typeof a): number {
  const inChapter = ({ source, line }: typeof a): number => source.includedAt?.line ?? line;
  return inChapter(a) - inChapter(b) || a.line - b.line || a.column - b.column;
}

/** Maps a position in a fence's code to its file, allowing for list indents and quote markers. */
export function positionInFile(fence: Fence, inCode: Position): Position {
  const line = fence.line + inCode.line;
  const written = fence.source.lines[line - 1] ?? "";
  const code = fence.code.split("\n")[inCode.line - 1] ?? written;
  return { line, column: Math.max(1, written.length - code.length + inCode.column) };
}

export function positionOfOffset(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: (lines.at(-1) ?? "").length + 1 };
}

export function positionOf(node: Node): Position {
  const { line = 1, column = 1 } = node.position?.start ?? {};
  return { line, column };
}
