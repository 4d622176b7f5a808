// examples/promises/settles-once.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/settles-once
// or, on Node 26: node examples/promises/settles-once.ts

const reply = new Promise<string>((resolve) => {
  resolve("tea");
  resolve("coffee");
});

reply.then((text) => console.log("showing", text));

// which outputs:
// showing tea
