// examples/promises/callback-later.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/callback-later
// or, on Node 26: node examples/promises/callback-later.ts

function search(query: string, callback: (reply: string) => void) {
  setTimeout(() => callback("#!?"), 0);
}

try {
  search("tea", (reply) => {
    throw new Error(`cannot read ${reply}`);
  });
  console.log("asked");
} catch {
  console.log("caught");
}

// which outputs:
// asked
// Uncaught Error: cannot read #!?
