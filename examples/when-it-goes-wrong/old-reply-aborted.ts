// examples/when-it-goes-wrong/old-reply-aborted.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/old-reply-aborted
// or, on Node 26: node examples/when-it-goes-wrong/old-reply-aborted.ts

function ask(query: string, ms: number, signal: AbortSignal) {
  return new Promise<string>((resolve, reject) => {
    const timer = setTimeout(() => resolve(query), ms);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(new Error("aborted"));
    });
  });
}

let current = new AbortController();
async function onInput(query: string, ms: number): Promise<void> {
  current.abort();
  current = new AbortController();
  const signal = current.signal;
  try {
    console.log("showing results for", await ask(query, ms, signal));
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

await Promise.all([onInput("t", 200), onInput("tea", 5)]);

// which outputs:
// showing results for tea
