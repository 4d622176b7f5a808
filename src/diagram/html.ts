import { shownText } from "../execute/shown-text.ts";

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
  return new Html(strings.reduce((markup, text, at) => markup + fill(slots[at - 1]) + text));
}

function fill(slot: Slot): string {
  if (slot instanceof Html) return slot.markup;
  if (typeof slot === "number") return `${slot}`;
  if (Array.isArray(slot)) return slot.map(fill).join("");
  if (slot === false || slot === undefined) return "";
  return shownText(String(slot)).replace(
    /[&<>"']/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}
