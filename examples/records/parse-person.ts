// examples/records/parse-person.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/parse-person
// or, on Node 26: node examples/records/parse-person.ts

export interface Person {
  readonly name: string;
  readonly age: number;
}

export type Parsed =
  | { readonly ok: true; readonly person: Person }
  | { readonly ok: false; readonly reason: string };

function refuse(reason: string): Parsed {
  return { ok: false, reason };
}

export function parsePerson(form: unknown): Parsed {
  if (typeof form !== "object" || form === null) {
    return refuse("not a form");
  }
  if (!("name" in form) || !("age" in form)) {
    return refuse("too few fields");
  }
  if (Object.keys(form).length > 2) return refuse("too many fields");
  if (typeof form.name !== "string" || form.name.trim() === "") {
    return refuse("not a name");
  }
  if (typeof form.age !== "string" || !/^\d{1,3}$/.test(form.age)) {
    return refuse("not an age");
  }
  const person = { name: form.name.trim(), age: Number(form.age) };
  return { ok: true, person: Object.freeze(person) };
}

// which outputs: nothing
