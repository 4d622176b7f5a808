// examples/promises/microtask-first.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/microtask-first
// or, on Node 26: node examples/promises/microtask-first.ts

setTimeout(() => console.log("timer"), 0);

Promise.resolve("tea").then((text) => console.log(text));

console.log("end of module");

// which outputs:
// end of module
// tea
// timer
