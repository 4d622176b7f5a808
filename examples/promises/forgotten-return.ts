// examples/promises/forgotten-return.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/forgotten-return
// or, on Node 26: node examples/promises/forgotten-return.ts

import { fakeFetch } from "./server.ts";

fakeFetch("tea")
  .then((response) => {
    response.text();
  })
  .then((text) => console.log("showing", text));

// which outputs:
// showing undefined
