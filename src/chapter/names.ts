import path from "node:path";
import { reporterFor, type Chapter, type Position, type Source } from "./model.ts";

const safeName = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,63}$/u;
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Says why a name cannot serve as a file name and a link anchor on every system. */
export function validateName(name: string): string | undefined {
  if (!safeName.test(name)) {
    return `The name "${name}" is not safe as a file name. Use up to 64 letters, digits and hyphens, as in "make-adder".`;
  }
  if (windowsDevice.test(name)) {
    return `The name "${name}" is reserved on Windows. Choose another.`;
  }
  return undefined;
}

/** Reports duplicate names in a chapter and, if they are `required`, missing ones. */
export function checkNames(chapter: Chapter, required: boolean): void {
  const taken = new Map<string, { source: Source; line: number }>();
  const claim = (name: string, source: Source, position: Position): boolean => {
    // Names become files, and some file systems ignore letter case.
    const key = name.normalize().toLowerCase();
    const first = taken.get(key);
    if (!first) {
      taken.set(key, { source, line: position.line });
      return true;
    }
    const file = first.source === source ? "" : ` of ${path.basename(first.source.file)}`;
    const message = `The name "${name}" is already used on line ${first.line}${file}. Rename one.`;
    reporterFor(chapter, source)(position, message);
    return false;
  };

  for (const example of chapter.examples) {
    const { name, skip } = example.options;
    if (name) {
      if (!claim(name, example.source, example)) example.malformed = true;
    } else if (required && !skip && !example.malformed) {
      const message = "Every example in the book needs a name. Add one, as in name=make-adder.";
      reporterFor(chapter, example.source)(example, message);
      example.malformed = true;
    }
  }
  for (const exercise of chapter.exercises) claim(exercise.name, chapter.source, exercise);
}
