// examples/inside-a-closure/private-erased.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/private-erased
// or, on Node 26: node examples/inside-a-closure/private-erased.ts

class WithKeyword {
  private pin = 1234;
}

class WithHash {
  #pin = 1234;
  matches(guess: number): boolean {
    return guess === this.#pin;
  }
}

function withClosure() {
  const pin = 1234;
  return { matches: (guess: number) => guess === pin };
}

console.log("private:", JSON.stringify(new WithKeyword()));
console.log("#field:", JSON.stringify(new WithHash()));
console.log("closure:", JSON.stringify(withClosure()));
console.log("read anyway:", new WithKeyword().pin);

// which outputs:
// Compiler error TS2341: Property 'pin' is private and only accessible within class 'WithKeyword'.
// private: {"pin":1234}
// #field: {}
// closure: {}
// read anyway: 1234
