// examples/promises/rejection-travels.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/rejection-travels
// or, on Node 26: node examples/promises/rejection-travels.ts

import { search } from "./search.ts";

search("pizza")
  .then((text) => console.log("found", text))
  .catch(() => "no matches")
  .then((text) => console.log("showing", text))
  .finally(() => console.log("spinner off"));

// which outputs:
// showing no matches
// spinner off
