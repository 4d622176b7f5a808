// examples/records/error-monad.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/error-monad
// or, on Node 26: node examples/records/error-monad.ts

import { bind, valid, type Checked, type Step } from "./checked.ts";
import { checkName, cleanPhone } from "./contact-steps.ts";
import type { Contact } from "./contact-steps.ts";

function validate(contact: Contact): Checked<Contact> {
  const steps: Step<Contact>[] = [checkName, cleanPhone];
  return steps.reduce(bind, valid(contact));
}

const input = { name: "Ada", phone: "(555) 010-0199" };
console.log("cleaned:", validate(input).data);
console.log("input:  ", input);
console.log("errors: ", validate({ name: "", phone: "555" }).errors);

// which outputs:
// cleaned: { name: 'Ada', phone: '5550100199' }
// input:   { name: 'Ada', phone: '(555) 010-0199' }
// errors:  [ 'name: missing', 'phone: needs 10 digits' ]
