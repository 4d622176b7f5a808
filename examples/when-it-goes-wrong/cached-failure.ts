// examples/when-it-goes-wrong/cached-failure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/cached-failure
// or, on Node 26: node examples/when-it-goes-wrong/cached-failure.ts

let online = false;
function fetchMenu(): Promise<string> {
  if (online) return Promise.resolve("tea, cake");
  return Promise.reject(new Error("offline"));
}

let cached: Promise<string> | undefined;
function getMenu(): Promise<string> {
  if (!cached) cached = fetchMenu();
  return cached;
}

console.log(await getMenu().catch(() => "failed"));
online = true;
const retry = await getMenu().catch(() => "failed");
console.log(retry);

// which outputs:
// failed
// failed
