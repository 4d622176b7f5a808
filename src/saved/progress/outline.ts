/** What there is to do in a chapter: the names of its graded guesses and its exercises. */
export interface ChapterOutline {
  id: string;
  title: string;
  guesses: string[];
  exercises: string[];
}
