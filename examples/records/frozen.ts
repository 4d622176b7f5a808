// examples/records/frozen.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/frozen
// or, on Node 26: node examples/records/frozen.ts

const home = Object.freeze({ city: "Portland", residents: ["Ada"] });

function attempt(label: string, change: () => void): void {
  try {
    change();
    console.log(`${label}: allowed`);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    console.log(`${label}: ${error.name}`);
  }
}

attempt("change a field", () => Object.assign(home, { city: "Salem" }));
attempt("add a field", () => Object.assign(home, { floor: 2 }));
attempt("add a resident", () => home.residents.push("Max"));
console.log(home);

// which outputs:
// change a field: TypeError
// add a field: TypeError
// add a resident: allowed
// { city: 'Portland', residents: [ 'Ada', 'Max' ] }
