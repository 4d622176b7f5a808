// examples/write-a-chapter/importing.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/importing
// or, on Node 26: node examples/write-a-chapter/importing.ts

import { shout } from "./shout.ts";
import { mean } from "../generators-and-coroutines/mean.ts";

console.log(shout("imported"), mean([1, 2]));

// which outputs:
// IMPORTED! 1.5
