// Colours code without a parser: other people's sites bundle the stepper, and have none of our packages.
import { html, type Html } from "../html.ts";

const keywords = `abstract as async await break case catch class const constructor continue default
  delete do else enum export extends finally for from function if implements import in instanceof
  interface keyof let new of private protected public readonly return satisfies static super switch
  this throw try typeof using var void while yield`.split(/\s+/);
const word = (pattern: string): string => String.raw`(?<![\w$#]|[^.]\.)(?:${pattern})(?![\w$])`;

/** The first to match wins. */
const patterns = {
  comment: String.raw`//.*|/\*[^]*?\*/`,
  string: [
    String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`,
    String.raw`(?<=[=(,:[!&|?] ?|return )/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+/\w*`,
  ].join("|"),
  template: "`",
  keyword: String.raw`${word(keywords.join("|"))}(?!\??:)\*?|${word("type|get|set")}(?= [\w#[])`,
  constant: word(String.raw`true|false|null|undefined|NaN|Infinity|\d\w*(?:\.\d\w*)?`),
  function: String.raw`#?[\w$]+(?=(?:<[^()\n]*>)?\(| = (?:async )?(?:\([^()]*\)[^=;\n]*=>|function\b))`,
  type: word(
    String.raw`(?:number|string|boolean|unknown|never|any|bigint|symbol)(?!\??:)|[A-Z](?:[a-z]\w*)?(?![.:])`,
  ),
  plain: String.raw`[\w$\u00c0-\u1fff\u3040-\ud7ff]+|[^]`,
};
const kinds = Object.keys(patterns);
const nameKinds = ["function", "type", "plain"];
const token = new RegExp(
  Object.values(patterns)
    .map((each) => `(${each})`)
    .join("|"),
  "y",
);
const templateText = /[^](?:\\[^]|\$(?!\{)|[^\\`$])*(?:`|\$\{)?/y;

/** The markup of each line. A word that may be a variable's name carries its column. */
export function colouredLines(code: string): Html[] {
  const lines: (Html | string)[][] = [[]];
  let column = 0;
  for (const [kind, text] of tokensOf(code)) {
    const isName = text === "this" || (nameKinds.includes(kind) && /^[\p{ID_Start}_$]/u.test(text));
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) {
        lines.push([]);
        column = 0;
      }
      const span = html`<span class="wo-as-${kind}"${isName && html` data-column="${column}"`}>${part}</span>`;
      lines.at(-1)?.push(kind === "plain" && !isName ? part : span);
      column += part.length;
    }
  }
  return lines.map((parts) => html`${parts}`);
}

export function* tokensOf(code: string): Generator<[kind: string, text: string]> {
  // For each open brace, whether its partner goes back into a template.
  const braces: boolean[] = [];
  for (let at = 0; at < code.length;) {
    token.lastIndex = templateText.lastIndex = at;
    const [match = "", ...groups] = token.exec(code) ?? [];
    const kind = kinds[groups.findIndex(Boolean)] ?? "plain";
    const isTemplate = kind === "template" || (match === "}" && braces.pop());
    const text = isTemplate ? (templateText.exec(code)?.[0] ?? match) : match;
    if (isTemplate ? text.endsWith("${") : text === "{") braces.push(Boolean(isTemplate));
    yield [isTemplate ? "string" : kind, text];
    at += text.length;
  }
}
