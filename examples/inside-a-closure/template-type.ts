// examples/inside-a-closure/template-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/template-type
// or, on Node 26: node examples/inside-a-closure/template-type.ts

type WithHole = `${string}{${string}}${string}`;

const good: WithHole = "/quotes/{symbol}/today";
const bad: WithHole = "/quotes/today";
console.log(good, bad);

// which outputs:
// Compiler error TS2322: Type '"/quotes/today"' is not assignable to type '`${string}{${string}}${string}`'.
// /quotes/{symbol}/today /quotes/today
