// examples/generators-and-coroutines/take-order.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/take-order
// or, on Node 26: node examples/generators-and-coroutines/take-order.ts

function* takeOrder() {
  const cups: number = yield "How many cups?";
  return { total: cups * 3 };
}

const order = takeOrder();
console.log(order.next());
console.log(order.next(2));

// which outputs:
// { value: 'How many cups?', done: false }
// { value: { total: 6 }, done: true }
