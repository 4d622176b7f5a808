// examples/records/list-functions.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/list-functions
// or, on Node 26: node examples/records/list-functions.ts

import { cons, toArray, type List } from "./list.ts";

console.log("nested: ", toArray(cons(cons(cons(null, "a"), "b"), "c")));

const letters = ["a", "b", "c"].reduce<List<string>>(cons, null);
console.log("reduced:", toArray(letters));
console.log("tail shared:", cons(letters, "d")?.tail === letters);

function count<T>(list: List<T>): number {
  return list === null ? 0 : 1 + count(list.tail);
}

let long: List<number> = null;
for (let n = 0; n < 100_000; n++) long = cons(long, n);

console.log("by loop:", toArray(long).length);
try {
  console.log("by recursion:", count(long));
} catch {
  console.log("by recursion: too many calls");
}

// which outputs:
// nested:  [ 'c', 'b', 'a' ]
// reduced: [ 'c', 'b', 'a' ]
// tail shared: true
// by loop: 100000
// by recursion: too many calls
