// examples/records/moving-house.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/moving-house
// or, on Node 26: node examples/records/moving-house.ts

class Customer {
  address = { street: "12 Elm Street", city: "Portland" };

  moveTo(street: string, city: string): void {
    this.address.street = street;
    this.address.city = city;
  }
}

const ada = new Customer();
const parcel = { item: "teapot", to: ada.address };

ada.moveTo("3 Harbor Road", "Salem");
console.log("delivered to:", parcel.to.city);

// which outputs:
// delivered to: Salem
