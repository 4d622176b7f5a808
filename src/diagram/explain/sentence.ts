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

export interface Phrase {
  parts: Part[];
  /** What the words name, and every box on the search's path. */
  marks: Mark[];
  search?: Search;
}

export interface Explanation extends Phrase {
  /** The line that did what the sentence says. Often that is the line before the step's own. */
  line?: number;
}

/** With code between backticks. */
export function textOf(parts: Part[]): string {
  return parts.map((part) => (typeof part === "string" ? part : `\`${part.code}\``)).join("");
}

/** What can go into a phrase. The falsy ones add nothing. */
export type Fragment = Phrase | string | number | false | undefined;

export function joined(fragments: Fragment[], separator = ""): Phrase {
  const whole: Phrase = { parts: [], marks: [] };
  for (const [index, fragment] of fragments.filter((each) => each || each === 0).entries()) {
    const phrase = typeof fragment === "object" ? fragment : { parts: [`${fragment}`], marks: [] };
    for (const part of index > 0 && separator ? [separator, ...phrase.parts] : phrase.parts) {
      const last = whole.parts.at(-1);
      if (typeof part === "string" && typeof last === "string")
        whole.parts.splice(-1, 1, last + part);
      else whole.parts.push(part);
    }
    whole.marks.push(...phrase.marks);
    if ("search" in phrase) whole.search ??= phrase.search;
  }
  return whole;
}

/** A tag for templates, as in say`${code("n")} is 1.` */
export function say(texts: TemplateStringsArray, ...fragments: Fragment[]): Phrase {
  return joined(texts.flatMap((text, index) => [text, fragments[index]]));
}

/** With a box, it marks that box or one of its slots. */
export function code(text: string, box?: number, slot?: string): Phrase {
  return { parts: [{ code: text }], marks: box === undefined ? [] : [{ box, slot }] };
}

export function marked(words: Fragment, box?: number, slot?: string): Phrase {
  return joined([words, { parts: [], marks: code("", box, slot).marks }]);
}

export function searched(words: Phrase, search: Search): Phrase {
  return { ...words, search, marks: [...words.marks, ...search.path.map((box) => ({ box }))] };
}

/** As in "a, b and c". */
export function listed(items: Fragment[]): Phrase {
  return joined([items.length > 1 && joined(items.slice(0, -1), ", "), items.at(-1)], " and ");
}

export function capitalised(phrase: Phrase): Phrase {
  const [first, ...rest] = phrase.parts;
  if (typeof first !== "string") return phrase;
  return { ...phrase, parts: [first.charAt(0).toUpperCase() + first.slice(1), ...rest] };
}
