// examples/write-a-chapter/on-purpose.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/on-purpose
// or, on Node 26: node examples/write-a-chapter/on-purpose.ts

console.log("so far so good");
throw new RangeError("too far");

// which outputs:
// so far so good
// Uncaught RangeError: too far
