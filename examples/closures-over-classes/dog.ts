// examples/closures-over-classes/dog.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/dog
// or, on Node 26: node examples/closures-over-classes/dog.ts

interface Dog {
  speak: () => string;
  name: () => string;
}

function makeDog(name: string): Dog {
  return {
    speak: () => "Woof",
    name: () => name,
  };
}

const dog = makeDog("Rover");
console.log("says:", dog.speak());
console.log("answers to:", dog.name());

// which outputs:
// says: Woof
// answers to: Rover
