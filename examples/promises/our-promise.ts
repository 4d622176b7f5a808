// examples/promises/our-promise.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/our-promise
// or, on Node 26: node examples/promises/our-promise.ts

import { deferred } from "./promise-from-closures.ts";

const { promise, resolve } = deferred();
setTimeout(() => resolve("pizza"), 0);

const shown = promise
  .then((query) => {
    throw new Error(`no ${query}`);
  })
  .then(() => "never reached")
  .then(undefined, (error) => `recovered from ${error}`);

console.log(await shown);

// which outputs:
// recovered from Error: no pizza
