// examples/inside-a-closure/conditional-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/conditional-type
// or, on Node 26: node examples/inside-a-closure/conditional-type.ts

type HasHole<T> = T extends `${string}{${string}}${string}`
  ? "yes"
  : "no";

const first: HasHole<"/quotes/{symbol}"> = "yes";
const second: HasHole<"/quotes/today"> = "no";
console.log(first, second);

// which outputs:
// yes no
