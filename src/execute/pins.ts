import { placeOfOffset, type Fence, type Place, type Problem } from "../chapter/model.ts";
import type { NameType } from "./name-type.ts";
import { problemIn } from "./verdict.ts";

/** A `// ^?` comment's caret, and the type of the name above it, if a name is there. */
export type Pin = Place & { type: string | undefined };

export function pinsIn({ code }: Fence, types: NameType[]): Pin[] {
  if (!code.includes("^?")) return [];
  const pins: Pin[] = [];
  const named = types.map((each) => ({ ...each, ...placeOfOffset(code, each.start) }));
  let above = 0;
  for (const [index, text] of code.split("\n").entries()) {
    const [line, column] = [index + 1, text.indexOf("^?") + 1];
    if (!/^\s*\/\/\s*\^\?\s*$/.test(text)) {
      above = line;
      continue;
    }
    const name = named.find(
      (each) =>
        each.line === above &&
        each.column <= column &&
        column < each.column + each.end - each.start,
    );
    pins.push({ line, column, type: name?.text });
  }
  return pins;
}

export function strayPins(fence: Fence, types: NameType[]): Problem[] {
  const message = "This ^? points at no name. Put its ^ straight under a name in the line above.";
  const stray = pinsIn(fence, types).filter(({ type }) => type === undefined);
  return stray.map((pin) => problemIn(fence, message, pin));
}
