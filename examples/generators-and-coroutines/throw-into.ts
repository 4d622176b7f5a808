// examples/generators-and-coroutines/throw-into.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/throw-into
// or, on Node 26: node examples/generators-and-coroutines/throw-into.ts

function* signal() {
  try {
    while (true) yield "green";
  } catch (reason) {
    yield `red (${String(reason)})`;
  }
}

const light = signal();
console.log("next: ", light.next().value);
console.log("throw:", light.throw(new Error("cow on line")).value);

// which outputs:
// next:  green
// throw: red (Error: cow on line)
