// examples/closures-as-objects/classified-log.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/classified-log
// or, on Node 26: node examples/closures-as-objects/classified-log.ts

import { makeLog } from "./make-log.ts";

const log = makeLog();
["IBM 131", "AAPL 248"].forEach(log.handle);

console.log(`in a string: ${log}`);
console.log("logged:", log);
for (const result of log) console.log("looped:", result.toLowerCase());
console.log("count:", log.count);

// which outputs:
// in a string: Log(IBM 131, AAPL 248)
// logged: Log(IBM 131, AAPL 248)
// looped: ibm 131
// looped: aapl 248
// count: 2
