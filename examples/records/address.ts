// examples/records/address.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/address
// or, on Node 26: node examples/records/address.ts

interface Address {
  readonly street: string;
  readonly city: string;
  readonly state: string;
  readonly country: string;
  readonly code: string;
}

let home: Address = {
  street: "12 Elm Street",
  city: "Portland",
  state: "OR",
  country: "US",
  code: "97201",
};
const parcel = { item: "teapot", to: home };

// Ada moves down the street.
home = { ...home, street: "98 Elm Street" };

console.log("Ada lives at:", home.street);
console.log("delivered to:", parcel.to.street);

// which outputs:
// Ada lives at: 98 Elm Street
// delivered to: 12 Elm Street
