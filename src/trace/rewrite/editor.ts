import type { AnyNode, Token, TokenType } from "acorn";
import MagicString from "magic-string";
import { added } from "../plan.ts";
import type { Expression, Mention, Plan, Site, Stop, Variable } from "../plan.ts";

/** A module or a classic script, without types. */
export interface Script {
  text: string;
  /** A classic "script" is sloppy unless it says otherwise. The default is "module". */
  sourceType?: "script" | "module";
  /** If a compiler has rewritten it: what the author wrote, and its line for each of the text's. */
  original?: { code: string; lines: (number | undefined)[] };
}

export interface Span {
  start: number;
  end: number;
}

const word = /[\p{ID_Continue}$]+/gu;

export class Unrecordable extends Error {
  line?: number;
}

/** Adds to a script's text and to the plan. Additions at one offset keep the order of their making. */
export class Editor {
  readonly text: string;
  /** The anonymous functions and classes that take a name from where they stand. */
  readonly names = new Map<AnyNode, string>();
  /** What to call the calls of those that are assigned to a property, and so have no name. */
  readonly nicknames = new Map<AnyNode, string>();
  /** The statements of each `finally` block. */
  readonly finalisers = new Set<AnyNode[]>();
  /** The same, of `catch` blocks. */
  readonly handlers = new Set<AnyNode[]>();
  /** For those that are written as arguments: the name of what they are given to. */
  readonly recipients = new Map<AnyNode, string>();
  /** The expressions that an error's message may quote piece by piece. */
  readonly quoted = new Set<AnyNode>();
  /** Those that it never does, and what each is used for. */
  readonly unquoted = new Map<AnyNode, Expression["use"]>();
  readonly isStepped: boolean;
  readonly #mentions: [offset: number, variable: Variable][] = [];
  readonly #result: MagicString;
  readonly #tokens: Token[];
  readonly #plan: Plan;
  readonly #lineStarts: number[];
  readonly #lines?: (number | undefined)[];
  readonly #words?: Set<string>;

  constructor({ text, original }: Script, tokens: Token[], isStepped: boolean, plan: Plan) {
    this.text = text;
    this.#result = new MagicString(text);
    this.#tokens = tokens;
    this.isStepped = isStepped;
    this.#plan = plan;
    this.#lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    this.#lines = original?.lines;
    this.#words = original && new Set(original.code.match(word));
  }

  insert(offset: number, code: string): void {
    if (code) this.#result.appendLeft(offset, added(code));
  }

  wrap({ start, end }: Span, before: string, inside: () => void, after: string): void {
    this.insert(start, before);
    inside();
    this.insert(end, after);
  }

  replace({ start, end }: Span, code: string): void {
    this.#result.update(start, end, added(code, this.text.slice(start, end)));
  }

  /** Gives the index of a new site. */
  addSite(offset: number, site: Site): number {
    const isHidden = site.kind !== "module" && !this.#lineOf(offset);
    const id = this.#plan.sites.push(site) - 1;
    const { isStepped } = this;
    Object.assign(site, { id, start: offset, isStepped, line: this.#shown(offset), isHidden });
    for (const each of site.variables) each.line = this.#shown(each.start ?? offset);
    return id;
  }

  /** Gives the index of a new watched expression. */
  addExpression(offset: number, expression: Expression): number {
    return this.#plan.expressions.push({ ...expression, line: this.#shown(offset) }) - 1;
  }

  addMention(offset: number, variable: Variable): void {
    if (this.isStepped) this.#mentions.push([offset, variable]);
  }

  /** Call it after the walk, by when each variable has its site. */
  mentions(): Mention[] {
    return this.#mentions.flatMap(([offset, { name, site }]): Mention[] => {
      const line = this.#shown(offset);
      const column = offset - (this.#lineStarts[this.#lineIndexOf(offset)] as number);
      return line && site !== undefined ? [[line, column, name, site]] : [];
    });
  }

  /** Gives the index of a new stop. */
  addStop(offset: number, stop: Stop): number {
    return this.#plan.stops.push({ ...stop, line: this.#shown(offset) }) - 1;
  }

  /** Each name once, and none that the compiler made up. */
  authors(variables: Variable[]): Variable[] {
    return variables.filter(
      ({ name }, index) =>
        (name === "this" || this.#words?.has(name) !== false) &&
        variables.findIndex((other) => other.name === name) === index,
    );
  }

  /** Whether code has no word that the compiler made up. */
  isUserCode({ start, end }: Span): boolean {
    const words = this.#words && this.text.slice(start, end).match(word);
    return !words || words.every((each) => each === "this" || this.#words?.has(each));
  }

  tokenAfter(offset: number, type: TokenType): Token {
    return this.#tokens.find((token) => token.start >= offset && token.type === type) as Token;
  }

  tokenBefore(offset: number): Token {
    return this.#tokens.findLast((token) => token.end <= offset) as Token;
  }

  refuse(offset: number, reason: string): never {
    throw Object.assign(new Unrecordable(reason), { line: this.#shown(offset) });
  }

  toString(): string {
    return this.#result.toString();
  }

  #lineIndexOf(offset: number): number {
    return this.#lineStarts.findLastIndex((start) => start <= offset);
  }

  #lineOf(offset: number): number | undefined {
    const index = this.#lineIndexOf(offset);
    return this.#lines ? this.#lines[index] || undefined : index + 1;
  }

  #shown(offset: number): number | undefined {
    return this.isStepped ? this.#lineOf(offset) : undefined;
  }
}
