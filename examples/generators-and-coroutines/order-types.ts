// examples/generators-and-coroutines/order-types.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/order-types
// or, on Node 26: node examples/generators-and-coroutines/order-types.ts

function* takeOrder() {
  const cups: number = yield "How many cups?";
  return { total: cups * 3 };
}

const order = takeOrder();
//    ^?
order.next();
order.next("two");

// which outputs:
// Compiler error TS2345: Argument of type '["two"]' is not assignable to parameter of type '[] | [number]'.
//   Type '["two"]' is not assignable to type '[number]'.
//     Type 'string' is not assignable to type 'number'.
