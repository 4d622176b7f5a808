// examples/write-a-chapter/levels.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/levels
// or, on Node 26: node examples/write-a-chapter/levels.ts

console.log(`a heap: [${[1, 4, 2, 7].join(", ")}]`);

// which outputs:
// a heap: [1, 4, 2, 7]
