// examples/records/contact-steps.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/contact-steps
// or, on Node 26: node examples/records/contact-steps.ts

export interface Contact {
  readonly name: string;
  readonly phone: string;
}

export interface Problem {
  readonly field: "name" | "phone";
  readonly message: string;
}

export function checkName(contact: Contact) {
  const errors: Problem[] = [];
  if (contact.name.trim() === "") {
    errors.push({ field: "name", message: "missing" });
  }
  return { data: contact, errors };
}

export function cleanPhone(contact: Contact) {
  const errors: Problem[] = [];
  const phone = contact.phone.replace(/\D/g, "");
  if (phone.length !== 10) {
    errors.push({ field: "phone", message: "needs 10 digits" });
    return { data: contact, errors };
  }
  return { data: { ...contact, phone }, errors };
}

// which outputs: nothing
