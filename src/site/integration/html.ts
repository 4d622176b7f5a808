import { stripVTControlCharacters } from "node:util";
import type { RootContent } from "mdast";

/** Markup that is already safe to put in a page. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Slot = Html | string | number | false | undefined | Slot[];

/** A template whose slots are text, unless they were made by this same function. */
export function html(strings: TemplateStringsArray, ...slots: Slot[]): Html {
  return new Html(String.raw({ raw: strings }, ...slots.map(fill)));
}

function fill(slot: Slot): string {
  if (slot instanceof Html) return slot.markup;
  if (Array.isArray(slot)) return slot.map(fill).join("");
  if (slot === false || slot === undefined) return "";
  // A parser would turn a bare carriage return into a line feed, and has no way to spell NUL.
  return stripVTControlCharacters(String(slot))
    .replaceAll("\0", "␀")
    .replaceAll("\x1b", "␛")
    .replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element around parts of the page that are still Markdown. */
export function element(
  name: string,
  properties: Record<string, string | undefined>,
  children: (RootContent | Html)[],
): RootContent {
  // Any container would do: `hName` replaces it.
  return {
    type: "blockquote",
    data: { hName: name, hProperties: properties },
    children: children.map((child) =>
      child instanceof Html ? { type: "html", value: child.markup } : child,
    ),
  } as RootContent;
}
