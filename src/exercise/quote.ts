// A failure quotes the check's own code. Erased types leave gaps in a function's source, which
// differ between Node and the page, so every quotation closes them.

type Quotable = (...args: never[]) => unknown;

const string = /"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|`[^`]*`/.source;
const needlessGap = /,?\s+(?=[)\]])|\s+(?=[,;]|\.\w)|(?<=[([])\s+|(?<=\w)\s{2,}(?=\()/.source;
const stringOrGap = new RegExp(`(${string})|${needlessGap}|(\\s+)`, "g");
/** A word that is neither a property after a dot nor a key before a colon. */
const variable = /(?<![\w$]|[^.]\.)[\w$]+(?![\w$:])/.source;
const stringOrVariable = new RegExp(`${string}|${variable}`, "g");

function closeGaps(code: string): string {
  return code.replace(stringOrGap, (_, text?: string, gap?: string) => text ?? (gap ? " " : ""));
}

function split(arrow: Quotable): { head: string; body: string } {
  const source = String(arrow);
  const at = source.indexOf("=>");
  if (at < 0 || /^(async\s+)?function\b/.test(source)) return { head: "", body: source };
  return { head: source.slice(0, at), body: source.slice(at + "=>".length) };
}

export function parametersOf(arrow: Quotable): string[] {
  return split(arrow).head.match(/[\w$]+/g) ?? [];
}

/** An arrow function's body on one line, with `written` in place of its parameters. */
export function quote(arrow: Quotable, written: string[] = []): string {
  const names = parametersOf(arrow);
  return closeGaps(split(arrow).body.trim()).replace(stringOrVariable, (word) => {
    return written[names.indexOf(word)] ?? word;
  });
}

/** The lines of a check that stand above an `expect`. `earlier` calls may have the same text. */
export function linesBefore(body: Quotable, call: Quotable, earlier: Quotable[]): string[] {
  const text = String(call);
  const pieces = String(body).split(text);
  // In a loop, one expect runs many times.
  const twins = earlier.filter((each) => String(each) === text).length;
  const above = pieces.slice(0, Math.min(twins + 1, pieces.length - 1)).join(text);
  const lines = above.slice(0, above.lastIndexOf("expect")).split("\n").slice(1, -1);
  const written = lines.filter((line) => line.trim() !== "");
  const indentOf = (line: string): number => line.search(/\S/);
  const margin = Math.min(...written.map(indentOf));
  return written.map((line) => " ".repeat(indentOf(line) - margin) + closeGaps(line.trim()));
}
