// examples/inside-a-closure/first-key.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/first-key
// or, on Node 26: node examples/inside-a-closure/first-key.ts

type FirstKey<T> = T extends `${string}{${infer Key}}${string}`
  ? Key
  : never;

const key: FirstKey<"/{symbols}/{fields}"> = "symbols";
console.log(key);

// which outputs:
// symbols
