// examples/closures-over-classes/cached.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/cached
// or, on Node 26: node examples/closures-over-classes/cached.ts

import { search } from "./search.ts";

function cached(fn: (text: string) => string[]) {
  const answers = new Map<string, string[]>();
  return (text: string): string[] => {
    const answer = answers.get(text) ?? fn(text);
    answers.set(text, answer);
    return answer;
  };
}

const quickSearch = cached((text) => {
  console.log("asking the server for", text);
  return search(text);
});
quickSearch("te");
quickSearch("tea");
quickSearch("te");

// which outputs:
// asking the server for te
// asking the server for tea
