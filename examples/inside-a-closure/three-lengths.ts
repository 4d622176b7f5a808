// examples/inside-a-closure/three-lengths.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/three-lengths
// or, on Node 26: node examples/inside-a-closure/three-lengths.ts

const items: string[] = [];

const first = { length: items.length };
const second = {
  get length() {
    return items.length;
  },
};
const third = { ...second };

items.push("Hello");

console.log(first.length, second.length, third.length);

// which outputs:
// 0 1 0
