// Which questions a review asks, and when an idea comes back: the Leitner system.
import type { ChapterProgress } from "./progress/tally.ts";
import type { Saved } from "./storage.ts";

export const maxQuestions = 10;
/** Days until an idea comes back, by its box. */
const gaps = [0, 1, 3, 7, 16, 35, 75, 160];

export interface Idea {
  chapter: ChapterProgress;
  /** The name of the example that teaches it. */
  name: string;
  text: string;
  isOptional: boolean;
  saved: Saved;
}

/** Work saved before there were reviews has only its guess to go by. */
export function isMissed({ guess, review }: Saved): boolean {
  return review ? review.box === 0 : guess?.right === false;
}

/** Gaps end at local midnight, so that "tomorrow" means any time tomorrow. */
export function dueAt({ review }: Saved): number {
  if (!review) return 0;
  const days = gaps[Math.min(review.box, gaps.length - 1)] ?? 0;
  return new Date(review.at).setHours(24 * days, 0, 0, 0);
}

/** A right answer before its time proves little, so it does not lengthen the gap. */
export function afterAnswer(saved: Saved, isRight: boolean, now: number): Saved["review"] {
  if (!isRight) return { box: 0, at: now };
  return dueAt(saved) > now ? saved.review : { box: (saved.review?.box ?? 0) + 1, at: now };
}

export function ideasIn(chapter: ChapterProgress): Idea[] {
  return chapter.twins.map(({ name, idea, isOptional }) => ({
    chapter,
    name,
    text: idea,
    isOptional,
    saved: chapter.saved(name),
  }));
}

/** The main paths of the chapters read, and any other idea whose guess has come up. */
export function ideasMet(chapters: ChapterProgress[]): Idea[] {
  return chapters
    .flatMap(ideasIn)
    .filter(
      ({ chapter, isOptional, saved: { guess, seenAt, review } }) =>
        (chapter.isRead && !isOptional) || guess || seenAt || review,
    );
}

/** Missed ideas, then those that are due again, longest waiting first, and then new ones. */
export function inReviewOrder(ideas: Idea[]): Idea[] {
  const rank = ({ saved }: Idea): number => (isMissed(saved) ? 0 : saved.review ? 1 : 2);
  return ideas
    .toSorted((a, b) => rank(a) - rank(b) || dueAt(a.saved) - dueAt(b.saved))
    .slice(0, maxQuestions);
}

export function dueIdeas(chapters: ChapterProgress[], now: number): Idea[] {
  return inReviewOrder(ideasMet(chapters).filter(({ saved }) => dueAt(saved) <= now));
}

/** Spacing, quotes, commas and letter case make no difference. Phones type curly quotes. */
export function isSameOutput(typed: string, output: string): boolean {
  const plain = (text: string): string =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s\p{Quotation_Mark}\p{Cf}`,]/gu, "");
  return plain(typed) === plain(output);
}
