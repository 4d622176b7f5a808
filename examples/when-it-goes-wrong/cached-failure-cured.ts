// examples/when-it-goes-wrong/cached-failure-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/cached-failure-cured
// or, on Node 26: node examples/when-it-goes-wrong/cached-failure-cured.ts

let online = false;
function fetchMenu(): Promise<string> {
  if (online) return Promise.resolve("tea, cake");
  return Promise.reject(new Error("offline"));
}

let cached: Promise<string> | undefined;
function getMenu(): Promise<string> {
  if (cached) return cached;
  cached = fetchMenu().catch((error: unknown) => {
    cached = undefined;
    throw error;
  });
  return cached;
}

console.log(await getMenu().catch(() => "failed"));
online = true;
console.log(await getMenu().catch(() => "failed"));

// which outputs:
// failed
// tea, cake
