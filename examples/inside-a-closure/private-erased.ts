// examples/inside-a-closure/private-erased.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/private-erased
// or, on Node 26: node examples/inside-a-closure/private-erased.ts

class WithKeyword {
  private pin = 1234;
  matches = (guess: number) => guess === this.pin;
}

class WithHash {
  #pin = 1234;
  matches = (guess: number) => guess === this.#pin;
}

function withClosure() {
  const pin = 1234;
  return { matches: (guess: number) => guess === pin };
}

const leaks = (account: object) =>
  JSON.stringify(account).includes("1234");

console.log("private leaks:", leaks(new WithKeyword()));
console.log("#field leaks:", leaks(new WithHash()));
console.log("closure leaks:", leaks(withClosure()));

// which outputs:
// private leaks: true
// #field leaks: false
// closure leaks: false
