// examples/promises/search.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/search
// or, on Node 26: node examples/promises/search.ts

import { fakeFetch } from "./server.ts";

export function search(query: string, ms = 5): Promise<string> {
  return fakeFetch(query, ms).then((response) => {
    if (!response.ok) throw new Error(`no ${query}`);
    return response.text();
  });
}

// which outputs: nothing
