import type { Saved } from "../storage.ts";
import type { ChapterOutline } from "./outline.ts";

export interface ChapterProgress extends ChapterOutline {
  saved: (name: string) => Saved;
  /** The names of the guesses that count as made, and of the exercises that are solved. */
  guessed: string[];
  solved: string[];
  isBegun: boolean;
  isRead: boolean;
  isDone: boolean;
}

export function progressIn(
  chapter: ChapterOutline,
  load: (address: string) => Saved,
): ChapterProgress {
  const { id, guesses, exercises } = chapter;
  const saved = (name: string): Saved => load(`${id}/${name}`);
  const guessed = guesses.filter((name) => {
    const { guess, seenAt, review } = saved(name);
    // An answer to its twin makes up for a guess that was given away.
    return guess ?? (seenAt && review);
  });
  const names = exercises.map(({ name }) => name);
  const solved = names.filter((name) => saved(name).solved);
  const isRead =
    load(id).read === true ||
    solved.length > 0 ||
    (guesses.length > 0 && guessed.length === guesses.length);
  const isBegun = isRead || [...guesses, ...names].some((name) => Object.keys(saved(name)).length);
  const isDone = isRead && guessed.length === guesses.length && solved.length === names.length;
  return { ...chapter, saved, guessed, solved, isBegun, isRead, isDone };
}
