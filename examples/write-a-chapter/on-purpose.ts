// examples/write-a-chapter/on-purpose.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/on-purpose
// or, on Node 26: node examples/write-a-chapter/on-purpose.ts

console.log("so far so good");
(1).toFixed(500);

// which outputs:
// so far so good
// Uncaught RangeError: toFixed() digits argument must be between 0 and 100
