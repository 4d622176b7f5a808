// examples/generators-and-coroutines/till.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/till
// or, on Node 26: node examples/generators-and-coroutines/till.ts

function* openTill(): Generator<number, never, number> {
  let total = 0;
  while (true) {
    const price = yield total;
    total += price;
  }
}

const till = openTill();
till.next();
console.log("after tea:", till.next(3).value);
console.log("after cake:", till.next(4).value);

// which outputs:
// after tea: 3
// after cake: 7
