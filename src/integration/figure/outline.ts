import { byPageOrder, type Chapter, type Example } from "../../chapter/model.ts";
import type { ChapterOutline } from "../../saved/progress/outline.ts";

export function outlineOf(id: string, chapter: Chapter): ChapterOutline {
  const { title, source, examples, exercises, twins, optionalFrom = Infinity } = chapter;
  const end = { source, line: optionalFrom, column: 1 };
  const mainPath = examples.filter((example) => byPageOrder(example, end) < 0);
  const twinOf = (example: Example): ChapterOutline["twins"] =>
    twins
      .filter(({ name }) => name === example.options.name)
      .map(({ name, idea }) => ({ name, idea, isOptional: !mainPath.includes(example) }));
  return {
    id,
    title,
    guesses: mainPath.flatMap(({ choices, options }) => (choices && options.name) ?? []),
    exercises: exercises
      .filter(({ line }) => line < optionalFrom)
      .map(({ name, title }) => ({ name, title })),
    twins: examples.flatMap(twinOf),
  };
}
