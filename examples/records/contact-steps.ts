// examples/records/contact-steps.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/contact-steps
// or, on Node 26: node examples/records/contact-steps.ts

export interface Contact {
  readonly name: string;
  readonly phone: string;
}

export function checkName(contact: Contact) {
  const isBlank = contact.name.trim() === "";
  return { data: contact, errors: isBlank ? ["name: missing"] : [] };
}

export function cleanPhone(contact: Contact) {
  const phone = contact.phone.replace(/\D/g, "");
  if (phone.length !== 10) {
    return { data: contact, errors: ["phone: needs 10 digits"] };
  }
  return { data: { ...contact, phone }, errors: [] };
}

// which outputs: nothing
