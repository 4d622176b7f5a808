// examples/write-a-chapter/turns.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/turns
// or, on Node 26: node examples/write-a-chapter/turns.ts

function* count() {
  yield 1;
}

console.log(count().next());

// which outputs:
// { value: 1, done: false }
