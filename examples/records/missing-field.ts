// examples/records/missing-field.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/missing-field
// or, on Node 26: node examples/records/missing-field.ts

import type { Address } from "./address-type.ts";

const office: Address = {
  kind: "address",
  street: "1 Mill Lane",
  city: "Salem",
  state: "OR",
  country: "US",
};

// which outputs:
// Compiler error TS2741: Property 'code' is missing in type '{ kind: "address"; street: string; city: string; state: string; country: string; }' but required in type 'Address'.
