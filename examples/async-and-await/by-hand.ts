// examples/async-and-await/by-hand.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/by-hand
// or, on Node 26: node examples/async-and-await/by-hand.ts

// Lets the code that is waiting for promises have its turns.
export async function pause() {
  for (let turn = 0; turn < 100; turn++) await null;
}

// Shows how a promise is doing, without waiting for it.
export function watch(promise: Promise<unknown>) {
  const seen: { state: string; value?: unknown } = { state: "pending" };
  promise.then(
    (value) => Object.assign(seen, { state: "fulfilled", value }),
    (value) => Object.assign(seen, { state: "rejected", value }),
  );
  return seen;
}

// Its requests, numbered from 0, wait until a test settles them.
export function fakeServer<Question, Answer>() {
  const asked: Question[] = [];
  const requests: PromiseWithResolvers<Answer>[] = [];
  return {
    asked,
    ask(question: Question) {
      const request = Promise.withResolvers<Answer>();
      request.promise.catch(() => {});
      asked.push(question);
      requests.push(request);
      return request.promise;
    },
    async answer(at: number, answer: Answer) {
      await pause();
      requests[at]?.resolve(answer);
      await pause();
    },
    async fail(at: number, error: unknown) {
      await pause();
      requests[at]?.reject(error);
      await pause();
    },
  };
}

// which outputs: nothing
