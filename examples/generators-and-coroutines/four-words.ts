// examples/generators-and-coroutines/four-words.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/four-words
// or, on Node 26: node examples/generators-and-coroutines/four-words.ts

function* greet() {
  console.log("hello");
  yield;
  console.log("goodbye");
}

const greeting = greet();
console.log("before");
greeting.next();
console.log("after");

// which outputs:
// before
// hello
// after
