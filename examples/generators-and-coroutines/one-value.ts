// examples/generators-and-coroutines/one-value.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/one-value
// or, on Node 26: node examples/generators-and-coroutines/one-value.ts

type Order = { item: string; cups: number };

function* listen(): Generator<void, never, Order | string> {
  while (true) {
    const received = yield;
    console.log("received:", received);
  }
}

const listener = listen();
listener.next();
listener.next("tea", 2);
listener.next({ item: "tea", cups: 2 });

// which outputs:
// Compiler error TS2345: Argument of type '["tea", 2]' is not assignable to parameter of type '[] | [string | Order]'.
//   Type '["tea", 2]' is not assignable to type '[string | Order]'.
//     Source has 2 element(s) but target allows only 1.
// received: tea
// received: { item: 'tea', cups: 2 }
