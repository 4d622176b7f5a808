// examples/generators-and-coroutines/make-callable.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/make-callable
// or, on Node 26: node examples/generators-and-coroutines/make-callable.ts

export function callable<Y>(
  generator: Generator<Y, void, void>,
): (() => Y) & IterableIterator<Y, void, void> {
  const self = (): Y => {
    const step = generator.next();
    if (step.done) throw new RangeError("No more values");
    return step.value;
  };
  self.next = () => generator.next();
  self.return = () => generator.return();
  self.throw = (error: unknown) => generator.throw(error);
  self[Symbol.iterator] = () => self;
  return self;
}

// which outputs: nothing
