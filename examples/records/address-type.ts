// examples/records/address-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/address-type
// or, on Node 26: node examples/records/address-type.ts

export interface Address {
  readonly kind: "address";
  readonly street: string;
  readonly city: string;
  readonly state: string;
  readonly country: string;
  readonly code: string;
}

export type Row = readonly [
  street: string,
  city: string,
  state: string,
  country: string,
  code: string,
];

export function fromRow(row: Row): Address {
  const [street, city, state, country, code] = row;
  return { kind: "address", street, city, state, country, code };
}

export const home: Address = {
  kind: "address",
  street: "12 Elm Street",
  city: "Portland",
  state: "OR",
  country: "US",
  code: "97201",
};

// which outputs: nothing
