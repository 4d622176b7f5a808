// examples/write-a-chapter/inherited.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/inherited
// or, on Node 26: node examples/write-a-chapter/inherited.ts

const animal = { legs: 4 };
const cat: typeof animal = Object.create(animal);
console.log(cat.legs);

// which outputs:
// 4
