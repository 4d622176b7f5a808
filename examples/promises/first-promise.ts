// examples/promises/first-promise.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/first-promise
// or, on Node 26: node examples/promises/first-promise.ts

function search(query: string): Promise<string> {
  return new Promise((resolve) => {
    setTimeout(() => resolve(`${query}, ${query}cake`), 0);
  });
}

const reply = search("tea");
reply.then((text) => console.log("showing", text));

console.log("asked the server");

// which outputs:
// asked the server
// showing tea, teacake
