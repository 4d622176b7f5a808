// examples/generators-and-coroutines/callable-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/callable-object
// or, on Node 26: node examples/generators-and-coroutines/callable-object.ts

interface Greeter {
  (name: string): string;
  greeting: string;
}

function greet(name: string): string {
  return `${greet.greeting}, ${name}`;
}
greet.greeting = "Hello";

const greeter: Greeter = greet;
console.log(greeter("Ada"));
greeter.greeting = "Goodbye";
console.log(greeter("Ada"));

const impostor: Greeter = { greeting: "Hello" };

// which outputs:
// Compiler error TS2322: Type '{ greeting: string; }' is not assignable to type 'Greeter'.
//   Type '{ greeting: string; }' provides no match for the signature '(name: string): string'.
// Hello, Ada
// Goodbye, Ada
