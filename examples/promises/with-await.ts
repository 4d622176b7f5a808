// examples/promises/with-await.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/with-await
// or, on Node 26: node examples/promises/with-await.ts

import { fakeFetch } from "./server.ts";

async function search(query: string): Promise<string> {
  const response = await fakeFetch(query);
  if (!response.ok) throw new Error(`no ${query}`);
  return response.text();
}

async function onInput(typed: string): Promise<void> {
  try {
    const text = await search(typed);
    console.log("showing", text);
  } catch {
    console.log("showing no matches");
  }
}

onInput("tea");
console.log("free to take the next key");

// which outputs:
// free to take the next key
// showing tea, teacake
