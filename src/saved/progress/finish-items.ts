// What a chapter's finish line says. The build and the page's script both use it.
import { isMissed } from "../review.ts";
import type { ChapterProgress } from "./tally.ts";

interface Item {
  label: string;
  count: string;
  link: { text: string; href: string };
}

export function finishLineItems(chapter: ChapterProgress, home: string): Item[] {
  const { guesses, exercises, twins } = chapter;
  return [
    ...(guesses.length > 0 ? [guessesItem(chapter)] : []),
    ...(exercises.length > 0 ? [exercisesItem(chapter)] : []),
    ...(twins.length > 0 ? [reviewItem(chapter, home)] : []),
  ];
}

function guessesItem({ guesses, guessed, saved }: ChapterProgress): Item {
  const right = guesses.filter((name) => saved(name).guess?.right).length;
  const skipped = guesses.find((name) => !guessed.includes(name));
  const missed = guesses.find((name) => isMissed(saved(name)));
  let link = anchor("Look over the recap", "recap");
  if (missed) link = anchor("Look again at one you missed", missed);
  if (skipped) link = anchor("Try one you skipped", skipped);
  const count = `${guessed.length} of ${guesses.length} made`;
  return { label: "Guesses", count: right > 0 ? `${count}, ${right} right` : count, link };
}

function exercisesItem({ exercises, solved }: ChapterProgress): Item {
  const next = exercises.find(({ name }) => !solved.includes(name));
  return {
    label: "Exercises",
    count: `${solved.length} of ${exercises.length} solved`,
    link: next
      ? anchor(`Try “${next.title}”`, `exercise-${next.name}`)
      : anchor("See your answers", "exercises"),
  };
}

function reviewItem({ twins, saved }: ChapterProgress, home: string): Item {
  const missed = twins.filter(({ name }) => isMissed(saved(name))).length;
  return {
    label: "Review",
    count: missed > 0 ? `${missed} to try again` : "Same ideas, new code",
    link: { text: "Go to the review", href: `${home}review/` },
  };
}

function anchor(text: string, id: string): Item["link"] {
  return { text, href: `#${encodeURIComponent(id)}` };
}
