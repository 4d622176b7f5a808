import type { Recording, Step } from "../trace/model.ts";
import { html, type Html } from "./html.ts";
import { cardsOf } from "./cards.ts";
import { describe, namesOf } from "./describe.ts";
import { chooseSides, layOut } from "./layout.ts";
import type { Sides } from "./place.ts";
import { draw } from "./svg.ts";

/** In cells: what a phone, and a column of the book, can show with the text still legible. */
const widths = { narrow: 35, wide: 58 };

type Choices = Record<keyof typeof widths, Sides>;

/** The still is laid out by itself, so that it leaves no room for boxes that come and go. */
export function picturesOf({ steps, shown }: Recording): { still: Html; moving: Html[][] } {
  const step = steps[shown] as Step;
  const [module, ...others] = step.boxes;
  const isEmpty = module?.slots.length === 0 && !others.some(({ keeps }) => keeps === module.id);
  const still = { ...step, boxes: isEmpty && others.length > 0 ? others : step.boxes };
  const [cards = []] = cardsOf([still]);
  const choices = {
    narrow: chooseSides(cards, widths.narrow),
    wide: chooseSides(cards, widths.wide),
  };
  return { still: html`${paint([still], choices)}`, moving: paint(steps, choices) };
}

/** Draws for both widths, between which the styles choose, and says the same in words. */
function paint(steps: Step[], choices: Choices): Html[][] {
  const pictures = cardsOf(steps);
  const wide = layOut(pictures, widths.wide, choices.wide);
  const narrow = wide.end.x > widths.narrow && layOut(pictures, widths.narrow, choices.narrow);
  const names = namesOf(pictures);
  return pictures.map((cards, index) => {
    const marks = { running: steps[index]?.stack.at(-1)?.scope, before: pictures[index - 1] };
    return [
      ...draw(cards, wide, narrow ? "wo-if-wide" : "", marks),
      ...(narrow ? draw(cards, narrow, "wo-if-narrow", marks) : []),
      html`<ul class="wo-words">`,
      ...describe(cards, names, marks.before).map((sentence) => html`<li>${sentence}</li>`),
      html`</ul>`,
    ];
  });
}
