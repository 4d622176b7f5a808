// examples/promises/too-soon.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/too-soon
// or, on Node 26: node examples/promises/too-soon.ts

function search(query: string): string {
  let reply = "nothing yet";
  setTimeout(() => {
    reply = `${query}, ${query}cake`;
  }, 0);
  return reply;
}

console.log(search("tea"));

// which outputs:
// nothing yet
