// examples/records/readonly-erased.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/readonly-erased
// or, on Node 26: node examples/records/readonly-erased.ts

interface Parcel {
  readonly city: string;
}

const parcel: Parcel = { city: "Portland" };
parcel.city = "Salem";
console.log("city:", parcel.city);

// which outputs:
// Compiler error TS2540: Cannot assign to 'city' because it is a read-only property.
// city: Salem
