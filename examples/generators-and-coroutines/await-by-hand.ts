// examples/generators-and-coroutines/await-by-hand.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/await-by-hand
// or, on Node 26: node examples/generators-and-coroutines/await-by-hand.ts

function run<T, R>(task: Generator<Promise<T>, R, T>): Promise<R> {
  function resume(step: IteratorResult<Promise<T>, R>): Promise<R> {
    if (step.done) return Promise.resolve(step.value);
    return step.value.then(
      (value) => resume(task.next(value)),
      (error: unknown) => resume(task.throw(error)),
    );
  }
  return resume(task.next());
}

function later(price: number): Promise<number> {
  return new Promise((resolve) => setTimeout(resolve, 10, price));
}

function* billByYield(): Generator<Promise<number>, number, number> {
  const tea = yield later(3);
  const cake = yield later(4);
  return tea + cake;
}

async function billByAwait(): Promise<number> {
  const tea = await later(3);
  const cake = await later(4);
  return tea + cake;
}

console.log("with yield:", await run(billByYield()));
console.log("with await:", await billByAwait());

// which outputs:
// with yield: 7
// with await: 7
