// examples/records/one-step-at-a-time.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/one-step-at-a-time
// or, on Node 26: node examples/records/one-step-at-a-time.ts

import { bind, valid } from "./checked.ts";
import { checkName, cleanPhone } from "./contact-steps.ts";
import type { Contact, Problem } from "./contact-steps.ts";

let soFar = valid<Contact, Problem>({ name: "", phone: "555" });
console.log("at the start:", soFar.errors);

for (const step of [checkName, cleanPhone]) {
  soFar = bind(soFar, step);
  const fields = soFar.errors.map((error) => error.field);
  console.log(`after ${step.name}:`, fields);
}

// which outputs:
// at the start: []
// after checkName: [ 'name' ]
// after cleanPhone: [ 'name', 'phone' ]
