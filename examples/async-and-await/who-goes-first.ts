// examples/async-and-await/who-goes-first.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/who-goes-first
// or, on Node 26: node examples/async-and-await/who-goes-first.ts

console.log("1 the module starts");

setTimeout(() => console.log("4 the timer's callback"), 0);

Promise.resolve().then(() => console.log("3 the promise's callback"));

console.log("2 the module ends");

// which outputs:
// 1 the module starts
// 2 the module ends
// 3 the promise's callback
// 4 the timer's callback
