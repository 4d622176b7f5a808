import type { Recording, Step } from "../../trace/model.ts";
import { cardsOf } from "./cards.ts";
import { describe, namesOf } from "./describe.ts";
import { html, type Html } from "../html.ts";
import { chooseSides, layOut, type Layout } from "./layout.ts";
import { draw } from "./svg.ts";

/** In cells: what a phone, and a column of the book, can show with the text still legible. */
const widths = { narrow: 35, wide: 58 };

/** The step that the page shows: drawn for both widths, between which the styles choose, and in words. */
export function picturesOf({ steps, shown }: Recording): { still: Html } {
  const step = steps[shown] as Step;
  const [module, ...others] = step.boxes;
  const isEmpty = module?.slots.length === 0 && !others.some(({ keeps }) => keeps === module.id);
  const [cards = []] = cardsOf([
    { ...step, boxes: isEmpty && others.length > 0 ? others : step.boxes },
  ]);

  const layoutFor = (width: number): Layout => layOut([cards], width, chooseSides(cards, width));
  const wide = layoutFor(widths.wide);
  const narrow = wide.end.x > widths.narrow && layoutFor(widths.narrow);
  const marks = { running: step.stack.at(-1)?.scope };
  const drawn = [
    draw(cards, wide, narrow ? "wo-if-wide" : "", marks),
    narrow && draw(cards, narrow, "wo-if-narrow", marks),
  ];
  const sentences = describe(cards, namesOf([cards])).map((each) => html`<li>${each}</li>`);
  return { still: html`${drawn}<ul class="wo-words">${sentences}</ul>` };
}
