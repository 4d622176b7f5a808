// examples/promises/first-all.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/first-all
// or, on Node 26: node examples/promises/first-all.ts

import { search } from "./search.ts";

const slow = search("coffee", 50);
const quick = search("toast", 5);

Promise.all([slow, quick])
  .then((replies) => console.log("showing", replies))
  .catch(() => console.log("one of them failed"));

// which outputs:
// showing [ 'coffee', 'toast' ]
