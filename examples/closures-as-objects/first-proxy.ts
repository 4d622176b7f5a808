// examples/closures-as-objects/first-proxy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/first-proxy
// or, on Node 26: node examples/closures-as-objects/first-proxy.ts

const echo = new Proxy<Record<string, string>>(
  {},
  { get: (target, key) => `you asked for ${String(key)}` },
);

console.log(echo["fetch"]);
console.log(echo["roll over"]);

// which outputs:
// you asked for fetch
// you asked for roll over
