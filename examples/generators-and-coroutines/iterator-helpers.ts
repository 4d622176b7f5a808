// examples/generators-and-coroutines/iterator-helpers.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/iterator-helpers
// or, on Node 26: node examples/generators-and-coroutines/iterator-helpers.ts

function* tickets() {
  for (let n = 1; ; n++) yield n;
}

const winners = tickets()
  .filter((n) => n % 7 === 0)
  .map((n) => `ticket ${n}`)
  .take(3);

console.log(winners.toArray());

// which outputs:
// [ 'ticket 7', 'ticket 14', 'ticket 21' ]
