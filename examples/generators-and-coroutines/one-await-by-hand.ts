// examples/generators-and-coroutines/one-await-by-hand.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/one-await-by-hand
// or, on Node 26: node examples/generators-and-coroutines/one-await-by-hand.ts

function priceOf(item: string): Promise<number> {
  return Promise.resolve(item === "tea" ? 3 : 4);
}

function* buyTea(): Generator<Promise<number>, void, number> {
  const price = yield priceOf("tea");
  console.log("the tea costs", price);
}

const order = buyTea();
const step = order.next();
if (!step.done) {
  const promise = step.value;
  promise.then((price) => order.next(price));
}
console.log("carrying on");

// which outputs:
// carrying on
// the tea costs 3
