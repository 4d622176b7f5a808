import { home } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { createRanking, stemsOf, type Hit } from "./rank.ts";

const maxResults = 10;
const excerptWords = 28;

/** Fetches the index, and gives a function that makes a list item for each of a query's results. */
export async function loadSearch(): Promise<(query: string) => HTMLElement[]> {
  const rank = createRanking(await (await fetch(`${home}search.json`)).json());
  return (query) => rank(query).slice(0, maxResults).map(entry);
}

function entry({ section: { url, page, title, text }, terms }: Hit): HTMLElement {
  const where = page === title ? "" : create("small", {}, page);
  const link = create("a", { href: home + url }, create("strong", {}, title), where);
  link.append(create("span", {}, ...excerpt(text, terms)));
  return create("li", {}, link);
}

/** The sentence with the most of the terms in it, and what follows, with those terms marked. */
function excerpt(text: string, terms: string[]): (Node | string)[] {
  const found = (part: string): number => new Set(stemsOf(part)).intersection(new Set(terms)).size;
  const sentences = text.split(/(?<=[.?!]) /);
  const scores = sentences.map(found);
  const words = sentences
    .slice(scores.indexOf(Math.max(...scores)))
    .join(" ")
    .split(" ");
  const shown = words
    .slice(0, excerptWords)
    .flatMap((word) => [found(word) > 0 ? create("mark", {}, word) : word, " "]);
  return words.length > excerptWords ? [...shown, "…"] : shown;
}
