// examples/promises/abort-after.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/abort-after
// or, on Node 26: node examples/promises/abort-after.ts

function slowFetch(signal: AbortSignal): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(() => resolve(new Response("tea")), 5000);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

slowFetch(AbortSignal.timeout(10)).catch((error) => {
  console.log("gave up with a", error.name);
});

// which outputs:
// gave up with a TimeoutError
