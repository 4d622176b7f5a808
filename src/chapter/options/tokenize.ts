export interface Token {
  offset: number;
  text: string;
  key?: string;
  value?: string;
  delimited: boolean;
}

// The delimiters are Expressive Code's: "…", '…', /…/ and {…}, each with backslash escapes.
const token =
  /(?<delimited>"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|\/(?:\\.|[^\\/])*\/|\{(?:\\.|[^\\}])*\})|\S*/y;
const keyPrefix = /(?<key>[^\s="'{/,]+)(?<equals>\s*=\s*)?/y;
// A label such as [skip this] or errors/index.ts may hold the name of one of our options.
const label = /\[[^\]]*\]|[^\s="'{/,.]*[.][^\s=]*|[^\s="'{/,]+\/[^\s=]*/y;

/** Splits what follows the language on a fence's opening line, at spaces and between keys at commas. */
export function* tokenize(text: string): Generator<Token> {
  let offset = 0;
  while (offset < text.length) {
    if (/[\s,]/.test(text.charAt(offset))) {
      offset++;
    } else {
      const word = wordAt(text, offset);
      yield word;
      offset += word.text.length;
    }
  }
}

function wordAt(text: string, offset: number): Token {
  const labelled = matchAt(label, text, offset);
  if (labelled) return { offset, text: labelled[0], delimited: false };

  const prefix = matchAt(keyPrefix, text, offset);
  const { key, equals } = prefix?.groups ?? {};
  if (key && !equals) return { offset, text: key, key, delimited: false };

  const before = prefix?.[0] ?? "";
  const match = matchAt(token, text, offset + before.length);
  const value = match?.[0] ?? "";
  return { offset, text: before + value, key, value, delimited: Boolean(match?.groups?.delimited) };
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
