import MiniSearch from "minisearch";
import { stemmer } from "stemmer";

export interface Section {
  /** From the site's root. */
  url: string;
  page: string;
  title: string;
  /** What people type when this section is the answer. */
  keywords: string[];
  text: string;
  code: string;
}

export interface Hit {
  section: Section;
  /** The stems that matched. */
  terms: string[];
}

/** These use a lesson's words, and explain nothing. */
const notLessons = /#exercise-|^(write-a-chapter|run-it-locally|preface)\//;

/** "this", "for", "then", "new" and "all" are missing on purpose: here they are what people ask about. */
const stopWords = new Set(
  `a actually an and are as at be between but by can did difference do does from get gets has have how i in inside into is it its
  javascript js m me my of on or s so that the there to ts typescript use using vs was what when where
  which why with you your`.split(/\s+/),
);

/** Stemming is most of the time that indexing takes, and the book has few distinct words. */
const stems = new Map<string, string>();
function stemOf(word: string): string {
  const stem = stems.get(word) ?? stemmer(word);
  stems.set(word, stem);
  return stem;
}

export function stemsOf(text: string): string[] {
  const words =
    text
      .toLowerCase()
      .replace(/n['’]t\b/g, " not")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !stopWords.has(word)).map(stemOf);
}

/** Neighbouring words, so that "stale closure" counts for more than its two words far apart. */
function pairsOf(text: string): string[] {
  return text.split("\n").flatMap((phrase) => {
    const terms = stemsOf(phrase);
    return terms.slice(1).map((term, index) => `${terms[index]} ${term}`);
  });
}

/** Gives a function that ranks the sections for a query. Any of its words may be missing. */
export function createRanking(sections: Section[]): (query: string) => Hit[] {
  const boost = { keywords: 4, title: 3, page: 1, text: 1, code: 0.4 };
  const index = new MiniSearch({
    fields: [...Object.keys(boost), "pairs"],
    tokenize: (text, field) => (field === "pairs" ? pairsOf(text) : stemsOf(text)),
  });
  index.addAll(
    sections.map((section, id) => {
      const keywords = section.keywords.join("\n");
      return { ...section, id, keywords, pairs: `${section.title}\n${keywords}` };
    }),
  );

  return (query) => {
    const words = {
      queries: [query],
      fields: Object.keys(boost),
      boost,
      prefix: (_: string, at: number, terms: string[]) => at === terms.length - 1,
      fuzzy: (term: string) => (term.length > 5 ? 1 : 0),
    };
    const pairs = { queries: [query], fields: ["pairs"], boost: { pairs: 4 }, tokenize: pairsOf };
    const results = index.search(
      { queries: [words, pairs] },
      {
        tokenize: stemsOf,
        boostDocument: (id: number) => (notLessons.test(sections[id]?.url ?? "") ? 0.4 : 1),
        // A section is no worse an answer for having many keywords, or for being long.
        bm25: { k: 1.2, b: 0.3, d: 0.5 },
      },
    );
    return results.map(({ id, terms }) => ({ section: sections[id] as Section, terms }));
  };
}
