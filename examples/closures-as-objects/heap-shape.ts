// examples/closures-as-objects/heap-shape.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-shape
// or, on Node 26: node examples/closures-as-objects/heap-shape.ts

const items = [2, 4, 3, 7, 5, 6];
console.log(`a heap: [${items.join(", ")}]`);

for (const i of [0, 1]) {
  const left = items[2 * i + 1];
  const right = items[2 * i + 2];
  console.log(`under ${items[i]} are ${left} and ${right}`);
}

// which outputs:
// a heap: [2, 4, 3, 7, 5, 6]
// under 2 are 4 and 3
// under 4 are 7 and 5
