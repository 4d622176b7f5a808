// examples/generators-and-coroutines/prime.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/prime
// or, on Node 26: node examples/generators-and-coroutines/prime.ts

export function primed<A extends unknown[], Y, N>(
  start: (...args: A) => Generator<Y, never, N>,
): (...args: A) => (input: N) => Y {
  return (...args) => {
    const coroutine = start(...args);
    coroutine.next();
    return (input) => {
      const step = coroutine.next(input);
      if (step.done) throw new Error("The coroutine has finished");
      return step.value;
    };
  };
}

// which outputs: nothing
