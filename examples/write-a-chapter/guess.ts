// examples/write-a-chapter/guess.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/guess
// or, on Node 26: node examples/write-a-chapter/guess.ts

console.log([10, 9, 1].sort());

// which outputs:
// [ 1, 10, 9 ]
