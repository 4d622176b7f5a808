// examples/generators-and-coroutines/poem.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/poem
// or, on Node 26: node examples/generators-and-coroutines/poem.ts

export const poem = [
  "A function runs from top to toe",
  "And hands you back one thing.",
  "It has no other place to go,",
  "No memories to bring.",
  "An object sits and minds its state",
  "And answers when you call.",
  "It cannot tell you soon from late,",
  "And has no plot at all.",
  "A generator marks its page",
  "And dozes in its chair.",
  "You may be gone for half an age:",
  "It carries on from there.",
];

// which outputs: nothing
