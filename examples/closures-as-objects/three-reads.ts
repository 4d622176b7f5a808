// examples/closures-as-objects/three-reads.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/three-reads
// or, on Node 26: node examples/closures-as-objects/three-reads.ts

import { withIndex } from "./with-index.ts";

const methods = { toString: () => "from the methods" };
const prototype = withIndex(methods, (key) => `${key} from the hook`);
const dog: Record<string, string> = Object.create(prototype);
dog["name"] = "from the object";

console.log("name:", dog["name"]);
console.log("toString:", `${dog}`);
console.log("fetch:", dog["fetch"]);

// which outputs:
// name: from the object
// toString: from the methods
// fetch: fetch from the hook
