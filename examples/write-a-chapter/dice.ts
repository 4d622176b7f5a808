// examples/write-a-chapter/dice.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/dice
// or, on Node 26: node examples/write-a-chapter/dice.ts

console.log("You rolled", 1 + Math.floor(Math.random() * 6));
