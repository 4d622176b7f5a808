import type { Step, Trace } from "./model.ts";

const longestValue = 28;

/** Cuts every text to what a picture can show. `scrub` comes first, as it would not know half a path. */
export function shorten(trace: Trace, scrub = (text: string): string => text): Trace {
  const known = new Map<string, string>();
  function short(text: string): string {
    if (!known.has(text)) known.set(text, abbreviate(scrub(text)));
    return known.get(text) as string;
  }
  const shortStep = (step: Step): Step => ({
    ...step,
    boxes: step.boxes.map((box) => ({
      ...box,
      title: short(box.title),
      at: box.at && short(box.at),
      slots: box.slots.map(({ name, value }) => ({
        name: short(name),
        value: typeof value === "string" ? short(value) : value,
      })),
    })),
  });
  return {
    ...trace,
    steps: trace.steps.map(shortStep),
    lanes: trace.lanes.map((lane) => ({ ...lane, name: short(lane.name) })),
    crossings: trace.crossings.map((each) => ({ ...each, label: short(each.label) })),
  };
}

function abbreviate(text: string): string {
  const characters = [...text];
  if (characters.length <= longestValue) return text;
  const end = text.startsWith('"') ? '…"' : "…";
  return characters.slice(0, longestValue - end.length).join("") + end;
}
