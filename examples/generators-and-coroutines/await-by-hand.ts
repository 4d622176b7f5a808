// examples/generators-and-coroutines/await-by-hand.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/await-by-hand
// or, on Node 26: node examples/generators-and-coroutines/await-by-hand.ts

function priceOf(item: string): Promise<number> {
  return Promise.resolve(item === "tea" ? 3 : 4);
}

function* bill(): Generator<Promise<number>, number, number> {
  const tea = yield priceOf("tea");
  const cake = yield priceOf("cake");
  return tea + cake;
}

const task = bill();

function handle(step: IteratorResult<Promise<number>, number>): void {
  if (step.done) {
    console.log("total:", step.value);
  } else {
    const promise = step.value;
    promise.then(function sendIn(price) {
      const nextStep = task.next(price);
      handle(nextStep);
    });
  }
}

handle(task.next());

// which outputs:
// total: 7
