// examples/records/brands.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/brands
// or, on Node 26: node examples/records/brands.ts

export type Age = number & { readonly brand: "Age" };
export type Name = string & { readonly brand: "Name" };

export function isAge(value: number): value is Age {
  return Number.isInteger(value) && value >= 0;
}

export function isName(value: string): value is Name {
  return value.trim() !== "";
}

export interface CheckedPerson {
  readonly name: Name;
  readonly age: Age;
}

// which outputs: nothing
