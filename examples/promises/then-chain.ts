// examples/promises/then-chain.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/then-chain
// or, on Node 26: node examples/promises/then-chain.ts

const two = Promise.resolve(2);
const doubled = two.then((n) => n * 2);
const plusOne = doubled.then((n) => Promise.resolve(n + 1));
plusOne.then((n) => console.log(n));
console.log("the chain is built");

// which outputs:
// the chain is built
// 5
