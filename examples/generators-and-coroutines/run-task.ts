// examples/generators-and-coroutines/run-task.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/run-task
// or, on Node 26: node examples/generators-and-coroutines/run-task.ts

export function run<T, R>(
  task: Generator<Promise<T>, R, T>,
): Promise<R> {
  function resume(step: IteratorResult<Promise<T>, R>): Promise<R> {
    if (step.done) return Promise.resolve(step.value);
    return step.value.then(
      (value) => resume(task.next(value)),
      (error: unknown) => resume(task.throw(error)),
    );
  }
  return new Promise((resolve) => resolve(resume(task.next())));
}

// which outputs: nothing
