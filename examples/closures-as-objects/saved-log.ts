// examples/closures-as-objects/saved-log.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/saved-log
// or, on Node 26: node examples/closures-as-objects/saved-log.ts

import { makeLog } from "./make-log.ts";

const log = makeLog();
log.handle("IBM 131");
console.log(JSON.stringify(log));

// which outputs:
// {"count":1}
