// examples/when-it-goes-wrong/old-reply-wins-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/old-reply-wins-cured
// or, on Node 26: node examples/when-it-goes-wrong/old-reply-wins-cured.ts

function ask(query: string, ms: number): Promise<string> {
  return new Promise((resolve) => {
    setTimeout(() => resolve(query), ms);
  });
}

let latest = 0;
async function onInput(query: string, ms: number): Promise<void> {
  latest += 1;
  const mine = latest;
  const reply = await ask(query, ms);
  if (mine === latest) console.log("showing results for", reply);
}

await Promise.all([onInput("t", 200), onInput("tea", 5)]);

// which outputs:
// showing results for tea
