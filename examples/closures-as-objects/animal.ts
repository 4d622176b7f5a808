// examples/closures-as-objects/animal.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/animal
// or, on Node 26: node examples/closures-as-objects/animal.ts

import { classify } from "./classify.ts";

function makeAnimal(name: string, tricks: Map<string, string>) {
  const bag = {
    tag: name,
    get name() {
      return name;
    },
    speak: () => `I am ${name}`,
    rename: (next: string) => {
      name = next;
    },
  };
  return classify(bag, {
    text: () => `Animal(${name})`,
    index: (key) => tricks.get(key),
  });
}

const dog = makeAnimal("Fido", new Map([["fetch", "Fetch the ball"]]));
console.log("speak:", dog.speak());
dog.rename("Max");
console.log("speak:", dog.speak());
console.log("name:", dog.name);
console.log("tag:", dog.tag);
console.log("trick:", dog["fetch"]);

// which outputs:
// speak: I am Fido
// speak: I am Max
// name: Max
// tag: Fido
// trick: Fetch the ball
