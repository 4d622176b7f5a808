// examples/records/readonly-alias.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/readonly-alias
// or, on Node 26: node examples/records/readonly-alias.ts

interface Parcel {
  readonly city: string;
}

function shout(place: { city: string }): void {
  place.city = place.city.toUpperCase();
}

const parcel: Parcel = { city: "Portland" };
shout(parcel);
console.log("city:", parcel.city);

// which outputs:
// city: PORTLAND
