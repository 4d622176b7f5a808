// examples/records/error-monad.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/error-monad
// or, on Node 26: node examples/records/error-monad.ts

import { bind, valid, type Checked } from "./checked.ts";

interface Contact {
  readonly name: string;
  readonly phone: string;
}

function checkName(contact: Contact): Checked<Contact> {
  if (contact.name.trim() !== "") return valid(contact);
  return { data: contact, errors: ["name is missing"] };
}

function cleanPhone(contact: Contact): Checked<Contact> {
  const phone = contact.phone.replace(/\D/g, "");
  if (phone.length === 10) return valid({ ...contact, phone });
  return { data: contact, errors: ["phone needs 10 digits"] };
}

function validate(contact: Contact): Checked<Contact> {
  const steps = [checkName, cleanPhone];
  return steps.reduce(bind, valid(contact));
}

const input = { name: "Ada", phone: "(555) 010-0199" };
console.log("cleaned:", validate(input).data);
console.log("input:  ", input);
console.log("errors: ", validate({ name: "", phone: "555" }).errors);

// which outputs:
// cleaned: { name: 'Ada', phone: '5550100199' }
// input:   { name: 'Ada', phone: '(555) 010-0199' }
// errors:  [ 'name is missing', 'phone needs 10 digits' ]
