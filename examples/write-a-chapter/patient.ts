// examples/write-a-chapter/patient.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/patient
// or, on Node 26: node examples/write-a-chapter/patient.ts

setTimeout(() => console.log("late output is kept"), 50);

// which outputs:
// late output is kept
