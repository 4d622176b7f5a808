// examples/records/missing-field.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/missing-field
// or, on Node 26: node examples/records/missing-field.ts

interface Parcel {
  readonly item: string;
  readonly city: string;
}

const parcel: Parcel = { item: "teapot" };

// which outputs:
// Compiler error TS2741: Property 'city' is missing in type '{ item: string; }' but required in type 'Parcel'.
