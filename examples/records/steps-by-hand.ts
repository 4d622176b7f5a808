// examples/records/steps-by-hand.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/steps-by-hand
// or, on Node 26: node examples/records/steps-by-hand.ts

import { checkName, cleanPhone } from "./contact-steps.ts";

const first = checkName({ name: "", phone: "555" });
const second = cleanPhone(first.data);
const errors = [...first.errors, ...second.errors];

console.log(errors);

// which outputs:
// [
//   { field: 'name', message: 'missing' },
//   { field: 'phone', message: 'needs 10 digits' }
// ]
