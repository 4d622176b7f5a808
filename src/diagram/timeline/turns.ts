import type { Crossing, Lane, Recording, Step } from "../../trace/model.ts";

const maxPrinted = { lines: 4, characters: 120 };

/** A stretch of time in which one lane runs. */
export interface Turn {
  lane: number;
  /** The line of its last step. Built-in and imported code takes turns that have no steps. */
  line?: number;
  printed: string;
  /** How it ends. The last turn has none. */
  exit?: Crossing;
}

export function turnsOf({ steps, lanes, crossings, output }: Recording): Turn[] {
  const exits = crossings.filter(({ step }) => step < steps.length);
  const turns: Turn[] = [0, ...exits.map(({ to }) => to)].map((lane, index) => ({
    lane,
    printed: "",
    exit: exits[index],
  }));
  let current = 0;
  for (const [index, step] of steps.entries()) {
    while ((exits[current]?.step ?? Infinity) <= index) current++;
    const turn = turns[current] as Turn;
    turn.line = step.line ?? turn.line;

    // What is printed after a lane has handed control back is the work of the lane that got it.
    let printer = current;
    if (turn.exit?.step === index + 1 && isLeaving(step, lanes[turn.lane])) printer++;
    while (printer > current && passesYieldOn(turns[printer], index + 1)) printer++;
    const until = steps[index + 1]?.printed ?? step.printed;
    (turns[printer] as Turn).printed += output.slice(step.printed, until);
  }
  return turns;
}

/** The index of the turn in which a step falls. */
export function turnAt({ crossings }: Recording, step: number): number {
  return crossings.filter((crossing) => crossing.step <= step).length;
}

/** The module has no step for its own return, so any that it shows is of a call inside it. */
function isLeaving({ event }: Step, lane?: Lane): boolean {
  if (event === "return" || event === "throw") return lane?.kind !== "module";
  return event === "yield" || event === "await";
}

/** As `yield*` does, with no step of its own. */
function passesYieldOn(turn: Turn | undefined, step: number): boolean {
  return turn?.exit?.kind === "yield" && turn.exit.step === step;
}

export function handsBack({ kind }: Crossing): boolean {
  return ["yield", "await", "return", "throw"].includes(kind);
}

/** What follows the label of a turn's arrow. */
export function noteOn({ line, exit }: Turn): string {
  if (exit?.kind === "microtask") return "microtask";
  const isModulesEnd = exit?.from === 0 && exit.kind === "return";
  return line && !isModulesEnd ? `line ${line}` : "";
}

export function excerpt(printed: string): string {
  const whole = printed.replace(/\n$/, "");
  const lines = whole.split("\n", maxPrinted.lines).join("\n");
  const start = [...lines].slice(0, maxPrinted.characters).join("");
  return start === whole ? whole : `${start} …`;
}
