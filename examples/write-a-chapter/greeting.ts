// examples/write-a-chapter/greeting.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/greeting
// or, on Node 26: node examples/write-a-chapter/greeting.ts

console.log("Hello,", "reader");

// which outputs:
// Hello, reader
