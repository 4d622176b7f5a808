// examples/promises/nobody-listens.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/nobody-listens
// or, on Node 26: node examples/promises/nobody-listens.ts

import { search } from "./search.ts";

search("pizza").then((text) => console.log("showing", text));

// which outputs:
// Uncaught Error: no pizza
