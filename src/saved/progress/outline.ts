// What the build tells the pages' scripts about the book.

/** What there is to do in a chapter. Going further is optional, so its guesses are left out. */
export interface ChapterOutline {
  id: string;
  title: string;
  guesses: string[];
  exercises: { name: string; title: string }[];
  /** Each is named after the example whose idea it asks about again. */
  twins: { name: string; idea: string; isOptional: boolean }[];
}

/** A twin as a question. The listing and the explanation are HTML. */
export interface TwinQuestion {
  listing: string;
  output: string;
  explanation: string;
}

/** The address under which a twin's code runs. No name has a dot, so nothing collides. */
export function twinAddress(exampleAddress: string): string {
  return `${exampleAddress}.twin`;
}
