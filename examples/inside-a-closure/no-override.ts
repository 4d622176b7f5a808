// examples/inside-a-closure/no-override.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/no-override
// or, on Node 26: node examples/inside-a-closure/no-override.ts

class Dog {
  sound(): string {
    return "Woof";
  }
  greet(): string {
    return `${this.sound()}, hello`;
  }
}
class Puppy extends Dog {
  override sound(): string {
    return "Yip";
  }
}
console.log("class:", new Puppy().greet());

function makeDog() {
  const sound = () => "Woof";
  const greet = () => `${sound()}, hello`;
  return { sound, greet };
}
const puppy = { ...makeDog(), sound: () => "Yip" };
console.log("closures:", puppy.greet());

// which outputs:
// class: Yip, hello
// closures: Woof, hello
