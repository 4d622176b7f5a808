import { home } from "../../browser/addresses.ts";

export interface Hit {
  url: string;
  meta: { title: string };
  sub_results: { url: string; title: string; excerpt: string; locations: number[] }[];
}

interface Pagefind {
  options(options: { baseUrl: string; basePath: string }): Promise<void>;
  search(phrase: string): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

const basePath = `${home}pagefind/`;
let loading: Promise<Pagefind> | undefined;
let failures = 0;

/** A browser remembers a failed import, and Pagefind a failed fetch, so each try has a new address. */
async function load(): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${basePath}pagefind.js?${failures}`);
  await pagefind.options({ baseUrl: home, basePath });
  return pagefind;
}

function startAfresh(): void {
  loading = undefined;
  failures++;
}

addEventListener("online", startAfresh);

export async function find(phrase: string): Promise<Hit[]> {
  try {
    const { results } = await (await (loading ??= load())).search(phrase);
    // Pagefind takes a part of its index that it could not fetch for one with no match.
    if (results.length === 0) await fetch(`${basePath}pagefind-entry.json`, { cache: "no-store" });
    return await Promise.all(results.map((result) => result.data()));
  } catch (error) {
    startAfresh();
    throw error;
  }
}
