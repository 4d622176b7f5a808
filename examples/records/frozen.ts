// examples/records/frozen.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/frozen
// or, on Node 26: node examples/records/frozen.ts

const parcel: { city: string; note?: string } = { city: "Portland" };
Object.freeze(parcel);

function attempt(label: string, change: () => void): void {
  try {
    change();
    console.log(label, "worked");
  } catch (error) {
    if (error instanceof Error) console.log(label, "threw", error.name);
  }
}

attempt("changing the city", () => (parcel.city = "Salem"));
attempt("adding a note", () => (parcel.note = "Fragile"));
console.log(parcel);

// which outputs:
// changing the city threw TypeError
// adding a note threw TypeError
// { city: 'Portland' }
