import type { Mark } from "../../trace/model.ts";

/** Plain text, or code. Both may hold the program's own strings, and must be escaped. */
export type Part = string | { code: string };

/** The boxes in which a name was looked for, in order. */
export interface Search {
  through: "scopes" | "prototypes";
  name: string;
  path: number[];
  /** The last box on the path has it. */
  isFound: boolean;
}

export interface Explanation {
  parts: Part[];
  /** The line that did what the sentence says. Often that is the line before the step's own. */
  line?: number;
  /** What the sentence names, and every box on the search's path. All are among the step's boxes. */
  marks: Mark[];
  search?: Search;
}

/** With code between backticks. */
export function textOf(parts: Part[]): string {
  return parts.map((part) => (typeof part === "string" ? part : `\`${part.code}\``)).join("");
}
