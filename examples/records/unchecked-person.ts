// examples/records/unchecked-person.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/unchecked-person
// or, on Node 26: node examples/records/unchecked-person.ts

import type { Person } from "./parse-person.ts";

const nobody: Person = { name: "", age: -5 };
console.log(nobody);

// which outputs:
// { name: '', age: -5 }
