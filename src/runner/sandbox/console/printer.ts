import { hasMarks, markFor, withAnswers, withoutAnswers, type Mark } from "./placeholders.ts";
import type { Outbox } from "../worker/outbox.ts";
import { knownState, type State } from "./promises.ts";

// Taken now, before the sandbox or the reader's code replaces it.
const { queueMicrotask } = globalThis;

type Pass = "first" | "again" | "answered";

/** The promises that one print has met, and what it showed for each. */
type Sightings = Map<object, Mark>;

interface Waiting {
  send: () => void;
  isReady: boolean;
}

/**
 * The engine takes a microtask to say what state a promise is in. A print that shows one waits for
 * that, and whatever follows waits behind it. The program itself never waits.
 */
export class Printer {
  /** The length of each print, by which a recording tells how much had been printed at a step. */
  readonly lengths: number[] = [];
  readonly #outbox: Outbox;
  readonly #queue: Waiting[] = [];
  #isClosed = false;
  #current: { sightings: Sightings; pass: Pass } | undefined;

  constructor(outbox: Outbox) {
    this.#outbox = outbox;
  }

  /** `render` formats the values. If they hold a settled promise, it is called again later. */
  print(render: () => string): void {
    if (this.#isClosed) return;
    // Formatting can run the reader's code, and what that prints has been printed once already.
    if (this.#current && this.#current.pass !== "first") return;
    const sightings: Sightings = new Map();
    const text = this.#render(render, sightings, "first");
    if (text === "") return;
    const index = this.lengths.push(text.length) - 1;
    if (this.#queue.length === 0 && !hasMarks(text)) return this.#outbox.print(text);

    const held = withoutAnswers(text);
    this.lengths[index] = held.length;
    this.#outbox.hold(held);
    const layOut = (): string => this.#layOutAgain(render, sightings, text);
    this.#enqueue(text, layOut, (final) => {
      this.lengths[index] = final.length;
      this.#outbox.release(final);
    });
  }

  /** Takes no more prints. Calls `send` after the last one, with the promises in `text` filled in. */
  close(text: string, send: (text: string) => void): void {
    this.#isClosed = true;
    if (this.#queue.length === 0 && !hasMarks(text)) send(text);
    else this.#enqueue(text, () => text, send);
  }

  /** The formatter's question. */
  stateToShow(promise: Promise<unknown>): State {
    const { sightings, pass } = this.#current ?? {};
    let mark = sightings?.get(promise);
    if (!mark) {
      const known = knownState(promise);
      mark = known ? { standIn: known } : markFor(promise);
      sightings?.set(promise, mark);
    }
    return pass === "answered" ? (mark.answer ?? mark.standIn) : mark.standIn;
  }

  #enqueue(text: string, layOut: () => string, send: (text: string) => void): void {
    const waiting = { send: () => send(text), isReady: false };
    const fillIn = (): void => {
      text = withAnswers(text);
      if (hasMarks(text)) return queueMicrotask(fillIn);
      waiting.isReady = true;
      while (this.#queue[0]?.isReady) this.#queue.shift()?.send();
    };
    this.#queue.push(waiting);
    queueMicrotask(() => {
      text = layOut();
      fillIn();
    });
  }

  /** Results change where lines break. But if the values have changed since, the first text stands. */
  #layOutAgain(render: () => string, sightings: Sightings, text: string): string {
    const hasResults = sightings.values().some(({ answer }) => answer && answer[0] !== "pending");
    try {
      const isUnchanged = hasResults && this.#render(render, sightings, "again") === text;
      return isUnchanged ? this.#render(render, sightings, "answered") : text;
    } catch {
      return text;
    }
  }

  #render(render: () => string, sightings: Sightings, pass: Pass): string {
    const outer = this.#current;
    this.#current = { sightings, pass };
    try {
      return render();
    } finally {
      this.#current = outer;
    }
  }
}
