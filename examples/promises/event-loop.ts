// examples/promises/event-loop.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/event-loop
// or, on Node 26: node examples/promises/event-loop.ts

function search(query: string, callback: (reply: string) => void) {
  setTimeout(() => callback(`${query}, ${query}cake`), 0);
}

search("tea", (reply) => console.log("showing", reply));
console.log("the module ends");

// which outputs:
// the module ends
// showing tea, teacake
