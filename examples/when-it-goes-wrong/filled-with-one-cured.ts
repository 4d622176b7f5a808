// examples/when-it-goes-wrong/filled-with-one-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/filled-with-one-cured
// or, on Node 26: node examples/when-it-goes-wrong/filled-with-one-cured.ts

const seats: string[][] = [];
for (let row = 0; row < 3; row++) seats.push([]);

seats[0]?.push("Ada");
console.log(seats);

// which outputs:
// [ [ 'Ada' ], [], [] ]
