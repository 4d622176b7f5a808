import { home } from "../../browser/addresses.ts";
import { load, type Saved } from "../storage.ts";
import type { ChapterOutline } from "./outline.ts";

export interface ChapterProgress extends ChapterOutline {
  guessed: string[];
  missed: string[];
  solved: string[];
}

let outline: ChapterOutline[] | undefined;

async function fetchOutline(): Promise<ChapterOutline[]> {
  return (await fetch(`${home}playground/outline.json`, { cache: "no-cache" })).json();
}

/** What the reader has done in each chapter. */
export async function progressByChapter(): Promise<ChapterProgress[]> {
  outline ??= await fetchOutline();
  return outline.map((chapter) => {
    const saved = (name: string): Saved => load(`${chapter.id}/${name}`);
    return {
      ...chapter,
      guessed: chapter.guesses.filter((name) => saved(name).guess),
      missed: chapter.guesses.filter((name) => saved(name).guess?.right === false),
      solved: chapter.exercises.filter((name) => saved(name).solved),
    };
  });
}
