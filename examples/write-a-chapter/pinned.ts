// examples/write-a-chapter/pinned.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/pinned
// or, on Node 26: node examples/write-a-chapter/pinned.ts

const lengths = ["tea", "cake"].map((word) => word.length);
//    ^?

// which outputs: nothing
