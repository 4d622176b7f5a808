// examples/promises/wrap-a-callback.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/wrap-a-callback
// or, on Node 26: node examples/promises/wrap-a-callback.ts

type Callback = (error: Error | null, reply: string) => void;

function oldSearch(query: string, callback: Callback): void {
  setTimeout(() => callback(null, `${query}cake`), 0);
}

// The same search, as a promise.
function search(query: string): Promise<string> {
  return new Promise((resolve, reject) => {
    oldSearch(query, (error, reply) => {
      if (error) reject(error);
      else resolve(reply);
    });
  });
}

search("tea")
  .then((text) => console.log("showing", text))
  .catch(() => console.log("failed"));

// which outputs:
// showing teacake
