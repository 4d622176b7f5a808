// examples/when-it-goes-wrong/filled-with-one.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/filled-with-one
// or, on Node 26: node examples/when-it-goes-wrong/filled-with-one.ts

const seats = new Array<string[]>(3).fill([]);

seats[0]?.push("Ada");
console.log(seats);

// which outputs:
// [ [ 'Ada' ], [ 'Ada' ], [ 'Ada' ] ]
