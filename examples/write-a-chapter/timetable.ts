// examples/write-a-chapter/timetable.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/timetable
// or, on Node 26: node examples/write-a-chapter/timetable.ts

console.log("bake: arrives 1, starts 2, ends 6");
console.log("wash: arrives 3, never starts");

// which outputs:
// bake: arrives 1, starts 2, ends 6
// wash: arrives 3, never starts
