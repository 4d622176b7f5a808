// examples/records/json-round-trip.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/json-round-trip
// or, on Node 26: node examples/records/json-round-trip.ts

class Price {
  readonly cents = 250;

  doubled(): number {
    return this.cents * 2;
  }
}

function roundTrip(value: object): unknown {
  return JSON.parse(JSON.stringify(value));
}

const record = { cents: 250 };
console.log("record:", record, "->", roundTrip(record));

const instance = new Price();
console.log("instance:", instance, "->", roundTrip(instance));

// which outputs:
// record: { cents: 250 } -> { cents: 250 }
// instance: Price { cents: 250 } -> { cents: 250 }
