import { readChapter } from "../../src/chapter/read.ts";
import { checkChapters } from "../../src/execute/check.ts";
import { fence, project } from "./project.ts";

/** Checks a file of fences, and gives the last one's result with the file's problems. */
export async function checkLast(folder, text) {
  folder.write("page.md", text);
  const chapter = await readChapter(folder.at("page.md"), false);
  const [{ examples, problems }] = await checkChapters([chapter], { cwd: folder.root });
  return { ...examples.at(-1), problems };
}

/** The recording of some JavaScript, which must have no problems. */
export async function traced(code, { options = "trace", language = "js", before = "" } = {}) {
  const { outcome, problems } = await checkLast(project(), before + fence(options, code, language));
  if (problems.length > 0) throw new Error(problems[0].message);
  const { steps } = outcome.trace;
  const at = (line) => steps.filter((step) => step.line === line);
  return { ...outcome.trace, at, end: steps.at(-1) };
}

/** Follows names from the module to a box or a primitive. "^" goes to the scope that is kept. */
export function follow({ boxes }, path) {
  return path.split(" ").reduce((box, name) => {
    const value = name === "^" ? box.keeps : box.slots.find((slot) => slot.name === name)?.value;
    return typeof value === "number" ? boxes.find(({ id }) => id === value) : value;
  }, boxes[0]);
}

export const slotsOf = (box) =>
  Object.fromEntries(box.slots.map(({ name, value }) => [name, value]));
export const titled = ({ boxes }, title) => boxes.filter((box) => box.title === title);
