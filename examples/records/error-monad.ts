// examples/records/error-monad.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/error-monad
// or, on Node 26: node examples/records/error-monad.ts

import { bind, valid, type Step } from "./checked.ts";
import { checkName, cleanPhone } from "./contact-steps.ts";
import type { Contact, Problem } from "./contact-steps.ts";

const steps: Step<Contact, Problem>[] = [checkName, cleanPhone];

function validate(contact: Contact) {
  const result = steps.reduce(bind, valid<Contact, Problem>(contact));

  const errors: { name: string[]; phone: string[] } = {
    name: [],
    phone: [],
  };
  for (const error of result.errors) {
    errors[error.field].push(error.message);
  }
  return { data: result.data, errors };
}

const input = { name: "Ada", phone: "(555) 010-0199" };
console.log("cleaned:", validate(input).data);
console.log("input:  ", input);
console.log("errors: ", validate({ name: "", phone: "555" }).errors);

// which outputs:
// cleaned: { name: 'Ada', phone: '5550100199' }
// input:   { name: 'Ada', phone: '(555) 010-0199' }
// errors:  { name: [ 'missing' ], phone: [ 'needs 10 digits' ] }
