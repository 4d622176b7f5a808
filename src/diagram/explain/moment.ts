// One step of a recording, and the words for the things in its picture.
import type { Effect, Shown } from "../../trace/effects.ts";
import type { Box, Call, Recording, Slot, Step } from "../../trace/model.ts";
import { callNumber, hasSeveralCallbacks, isSharedName, promiseNumber } from "./namesakes.ts";
import { code, marked, say, type Phrase } from "./sentence.ts";

/** A candidate sentence for a step. Those with the highest `weight` are shown. */
export interface Remark {
  weight: number;
  phrase: Phrase;
  /** It comes after what was printed, and after the words for the step's event. */
  isLast?: boolean;
}

const longestCode = 50;

export function truncateCode(text: string): string {
  const characters = [...text];
  return characters.length > longestCode
    ? `${characters.slice(0, longestCode - 1).join("")}…`
    : text;
}

const isName = (text: string): boolean => /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** A scope and those around it, innermost first, ending with the top level. */
export function scopeChain({ boxes }: Step, from?: number): Box[] {
  const chain = new Set<Box>();
  const find = (id?: number): Box | undefined => boxes.find((box) => box.id === id);
  for (let box = find(from); box; box = find(box.keeps)) chain.add(box);
  return [...chain.add(boxes[0] as Box)];
}

/** Those in reach of the running call come first, then those of its callers, then the rest. */
export function scopesInOrder(step: Step): Box[] {
  const inReach = step.stack.toReversed().flatMap(({ scope }) => scopeChain(step, scope));
  return [...new Set([...inReach, ...step.boxes.filter(({ kind }) => kind === "scope")])];
}

/** The code for one of an object's slots, if there is any. */
export function memberOf(owner: string, { kind, title }: Box, slot: string): string | undefined {
  if (title === "Map") return /^("|-?\d)/.test(slot) ? `${owner}.get(${slot})` : undefined;
  if (/^(Proxy|bound function)$/.test(title) || /^(promise|timer|microtask)$/.test(kind))
    return undefined;
  if (isName(slot)) return `${owner}.${slot}`;
  return /^\d+$/.test(slot) ? `${owner}[${slot}]` : undefined;
}

interface Holder {
  name: string;
  box: number;
  slot: string;
  /** The scope that its name starts from, if in the running code that name means something else. */
  hiddenIn?: Box;
}

export class Moment {
  readonly recording: Recording;
  readonly index: number;
  readonly step: Step;
  readonly before?: Step;
  readonly effects: Effect[];
  /** The call that is running. */
  readonly call?: Call;
  readonly #boxes: Map<number, Box>;
  readonly #holders = new Map<number, Holder[]>();

  constructor(recording: Recording, index: number) {
    this.recording = recording;
    this.index = index;
    this.step = recording.steps[index] as Step;
    this.before = recording.steps[index - 1];
    this.effects = this.step.effects ?? [];
    this.call = this.step.stack.at(-1);
    this.#boxes = new Map(this.step.boxes.map((box) => [box.id, box]));

    const inReach = scopeChain(this.step, this.call?.scope).flatMap(({ slots }) => slots);
    for (const scope of scopesInOrder(this.step)) {
      this.#addHolders(scope, ({ name, value }) => {
        const meant = inReach.find((slot) => slot.name === name);
        return { name, hiddenIn: meant && meant.value !== value ? scope : undefined };
      });
    }
    // The map grows as it is read, so this goes breadth first.
    for (const [id, [holder]] of this.#holders) {
      const box = this.box(id);
      if (box && holder && holder.name.length < 24)
        this.#addHolders(box, ({ name }) => ({
          ...holder,
          name: memberOf(holder.name, box, name),
        }));
    }
  }

  #addHolders(box: Box, describe: (slot: Slot) => Partial<Holder>): void {
    const rank = ({ name, hiddenIn }: Holder): number => (hiddenIn ? 2 : Number(name === "this"));
    for (const slot of box.slots) {
      const { value, role } = slot;
      if ((role && role !== "definition") || typeof value !== "number") continue;
      const { name, hiddenIn } = describe(slot);
      if (!name) continue;
      const holders = [...this.holdersOf(value), { name, box: box.id, slot: slot.name, hiddenIn }];
      this.#holders.set(
        value,
        holders.sort((a, b) => rank(a) - rank(b)),
      );
    }
  }

  /** A holder's name, with whose it is if it could be taken for another. It marks `object`, or else the slot. */
  nameOf({ name, box, slot, hiddenIn }: Holder, object?: number): Phrase {
    const words = object ? code(name, object) : code(name, box, slot);
    if (!hiddenIn) return words;
    const { kind, nth } = hiddenIn.scope ?? {};
    if (kind === "call")
      return say`the ${words} of ${!!nth && `call ${nth} of `}${this.callee(hiddenIn)}`;
    return say`the ${kind === "top" ? "top-level" : "other"} ${words}`;
  }

  box(id?: number): Box | undefined {
    return id === undefined ? undefined : this.#boxes.get(id);
  }

  boxBefore(id?: number): Box | undefined {
    return this.before?.boxes.find((box) => box.id === id);
  }

  all<Kind extends Effect["kind"]>(kind: Kind): (Effect & { kind: Kind })[] {
    return this.effects.filter((each): each is Effect & { kind: Kind } => each.kind === kind);
  }

  /** The variables and the properties that hold an object, the nearest first. */
  holdersOf(id?: number): Holder[] {
    return (id !== undefined && this.#holders.get(id)) || [];
  }

  /** A value as it is written, or what it is. A function is not named after its own `variable`. */
  value(value: Shown, variable?: string): Phrase {
    const { type, box } = value;
    const text = truncateCode(value.text);
    if (type === "promise") return marked(this.#promise(value), box);
    if (type === "function") {
      const kind = /^class\b/.test(this.box(box)?.title ?? "") ? "class" : "function";
      if (value.line) return marked(`a ${kind} from line ${value.line}`, box);
      return marked(
        isName(text) && text !== "function" && text !== variable
          ? say`the ${kind} ${code(text)}`
          : `a ${kind}`,
        box,
      );
    }
    if (text === "globalThis") return say`the global object`;
    if (this.box(box)?.kind === "generator") return marked("a generator", box);
    if (this.box(box)?.title.includes(" Iterator")) return marked("an iterator", box);
    if (type !== "object" || !isName(text)) return code(text, box);
    return marked(
      text === "object"
        ? "an object"
        : say`${/^[AEIO]/.test(text) ? "an" : "a"} ${code(text)} object${this.#distinction(box)}`,
      box,
    );
  }

  #promise({ box, maker }: Shown): Phrase {
    if (!maker) return say`a promise`;
    const { name, line, call, within, isWrapper } = maker;
    if (isWrapper) return say`the promise that stands in for ${code(name)}`;
    const drawn = this.box(box);
    const number = drawn && promiseNumber(this.recording, drawn);
    const subject = number ? `promise ${number}` : "the promise";
    if (within) return say`${subject} made in ${code(within)}`;
    if (call) return say`${subject} from ${code(call)}`;
    return say`${subject} from ${name === "async function" ? "the async function" : code(name)}${!!line && ` on line ${line}`}`;
  }

  /** The first plain property of an object, if the picture has others with its title. */
  #distinction(id?: number): Phrase | undefined {
    const box = this.box(id);
    const slot = box?.slots.find(({ value, role }) => typeof value === "string" && !role);
    const hasTwin = this.step.boxes.some((each) => each !== box && each.title === box?.title);
    return slot && hasTwin && isName(slot.name)
      ? say` (${code(truncateCode(`${slot.name}: ${slot.value}`))})`
      : undefined;
  }

  /** As `value`, but an object goes by the name of something that holds it, other than `except`. */
  named(value: Shown, except?: string): Phrase {
    const holder = this.holdersOf(value.box).find(({ name }) => name !== except);
    return holder ? this.nameOf(holder, value.box) : this.value(value);
  }

  /** An object in the picture, by its name or else by its title. */
  object(id: number, except?: string): Phrase {
    const holder = this.holdersOf(id).find(({ name }) => name !== except);
    if (!holder && this.box(id)?.kind === "function") return marked("a function", id);
    const title = this.box(id)?.title ?? "object";
    if (holder) return this.nameOf(holder, id);
    if (title.endsWith(".prototype")) return code(title, id);
    return marked(
      title === "object" || title === "array" ? `an ${title}` : say`the ${code(title)}`,
      id,
    );
  }

  /** A function, or the one whose call made a scope. */
  callee(scope: Box | undefined, name = scope?.title ?? ""): Phrase {
    const { givenTo, id, line, scope: { kind, calledAs } = {} } = scope ?? {};
    if (kind === "top") return say`the script`;
    if (name.startsWith("set-up of "))
      return say`the set-up of ${code(name.slice("set-up of ".length), id)}`;
    if (calledAs && line && isSharedName(this.recording, calledAs))
      return marked(`the function on line ${line}`, id);
    if (calledAs) return code(calledAs, id);
    if (givenTo) {
      const which = !!line && hasSeveralCallbacks(this.recording, givenTo) && ` from line ${line}`;
      return marked(say`the ${code(givenTo)} callback${which}`, id);
    }
    return line ? marked(`the function on line ${line}`, id) : code(name, id);
  }

  scope(box: Box): Phrase {
    const { kind, calledAs } = box.scope ?? {};
    const nth = callNumber(this.step, box);
    if (nth) return say`the scope from call ${nth} of ${this.callee(box)}`;
    if (box.line && (!calledAs || isSharedName(this.recording, calledAs)))
      return say`the scope of ${this.callee(box)}`;
    if (kind === "call") return say`${this.callee(box)}'s scope`;
    return marked(
      kind === "top" ? "the top level" : kind === "iteration" ? "one turn of the loop" : "a block",
      box.id,
    );
  }
}

export function nounFor(moment: Moment, { type, box }: Shown): string {
  return type === "object" && moment.box(box)?.kind === "array" ? "array" : type;
}
