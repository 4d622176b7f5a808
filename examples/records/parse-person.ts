// examples/records/parse-person.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/parse-person
// or, on Node 26: node examples/records/parse-person.ts

export interface Person {
  readonly name: string;
  readonly age: number;
}

export type Parsed =
  | { readonly ok: true; readonly person: Person }
  | { readonly ok: false; readonly reason: string };

export function parsePerson(form: Record<string, unknown>): Parsed {
  const { name, age, ...rest } = form;
  const extra = Object.keys(rest);
  if (extra.length > 0) {
    return { ok: false, reason: `unexpected ${extra.join(", ")}` };
  }
  if (typeof name !== "string" || name.trim() === "") {
    return { ok: false, reason: "a name is required" };
  }
  if (typeof age !== "string" || !/^\d{1,3}$/.test(age)) {
    return { ok: false, reason: "an age in years is required" };
  }
  const person = Object.freeze({ name: name.trim(), age: Number(age) });
  return { ok: true, person };
}

// which outputs: nothing
