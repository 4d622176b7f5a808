// examples/write-a-chapter/marked.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/marked
// or, on Node 26: node examples/write-a-chapter/marked.ts

const scores = [3, 1, 2];
console.log(scores.toSorted(), scores);

// which outputs:
// [ 1, 2, 3 ] [ 3, 1, 2 ]
