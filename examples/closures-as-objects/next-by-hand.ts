// examples/closures-as-objects/next-by-hand.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/next-by-hand
// or, on Node 26: node examples/closures-as-objects/next-by-hand.ts

import { bookmark } from "./bookmark.ts";

const iterator = bookmark(["play", "fish"]);
console.log(iterator.next());
console.log(iterator.next());
console.log(iterator.next());

// which outputs:
// { done: false, value: 'play' }
// { done: false, value: 'fish' }
// { done: true, value: undefined }
