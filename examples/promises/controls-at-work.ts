// examples/promises/controls-at-work.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/controls-at-work
// or, on Node 26: node examples/promises/controls-at-work.ts

import { makeControls } from "./controls.ts";

const { resolve, reject } = makeControls(console.log, {});
resolve(Promise.resolve("tea"));
reject("too late");
console.log("end of module");

// which outputs:
// end of module
// { ok: true, value: 'tea' }
