// What is said and drawn at each step of a recording. Neither depends on the way there.
import type { Mark, Recording, Step } from "../../trace/model.ts";
import { explain } from "../explain/explain.ts";
import { promiseNumber } from "../explain/namesakes.ts";
import type { Explanation } from "../explain/sentence.ts";
import type { Card } from "./card.ts";
import { cardsOf } from "./cards.ts";
import { worthDrawing } from "./prune.ts";

/** A prototype stays for this many steps after a search has used it, so that it does not flicker. */
const stepsToKeepPrototype = 30;

export interface Choices {
  prototypes: boolean;
  /** The variable that the reader points at. It takes the place of the sentence's marks. */
  pointed?: Mark;
}

export class Steps {
  readonly recording: Recording;
  readonly #explanations: Explanation[] = [];
  /** For each box, its first step and, for an object, its number in order of appearance. */
  readonly #arrivals = new Map<number, { index: number; number: number }>();

  constructor(recording: Recording) {
    this.recording = recording;
    let number = 0;
    for (const [index, { boxes }] of recording.steps.entries()) {
      for (const { id, kind } of boxes) {
        if (!this.#arrivals.has(id))
          this.#arrivals.set(id, { index, number: kind === "scope" ? 0 : ++number });
      }
    }
  }

  explanationAt(index: number): Explanation {
    return (this.#explanations[index] ??= explain(this.recording, index));
  }

  cardsAt(index: number, { prototypes, pointed }: Choices): Card[] {
    const { steps } = this.recording;
    const { marks, search } = this.explanationAt(index);
    const needed = [...marks, ...this.#searchedPrototypes(index), ...(pointed ? [pointed] : [])];
    const step = worthDrawing(steps[index] as Step, prototypes, needed);
    const boxes = step.boxes.map((box) => {
      const number = promiseNumber(this.recording, box);
      return number ? { ...box, origin: `no. ${number} ${box.origin}` } : box;
    });
    return cardsOf(
      { ...step, boxes },
      {
        marks: pointed ? [pointed] : marks,
        search,
        before: steps[index - 1],
        isNew: (id) => this.#arrivals.get(id)?.index === index,
        numberOf: (id) => this.#arrivals.get(id)?.number ?? id,
      },
    );
  }

  #searchedPrototypes(index: number): Mark[] {
    const marks: Mark[] = [];
    for (let at = Math.max(index - stepsToKeepPrototype, 0); at < index; at++) {
      const { search } = this.explanationAt(at);
      if (search?.through === "prototypes")
        marks.push(...search.path.slice(1).map((box) => ({ box })));
    }
    return marks;
  }
}

/** The step that a page shows, with nothing emphasised. */
export function stillCards({ steps, shown, prototypes }: Recording): Card[] {
  return cardsOf(worthDrawing(steps[shown] as Step, prototypes));
}
