// examples/inside-a-closure/won-back.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/won-back
// or, on Node 26: node examples/inside-a-closure/won-back.ts

function makeDog() {
  return {
    sound: () => "Woof",
    greet() {
      return `${this.sound()}, hello`;
    },
  };
}
const puppy = { ...makeDog(), sound: () => "Yip" };

const Greeter = {
  [Symbol.hasInstance]: (value: unknown) =>
    value instanceof Object && "greet" in value,
};

console.log("overridden:", puppy.greet());
console.log("instanceof:", puppy instanceof Greeter);
const word: unknown = "Woof";
console.log("and a string:", word instanceof Greeter);

// which outputs:
// overridden: Yip, hello
// instanceof: true
// and a string: false
