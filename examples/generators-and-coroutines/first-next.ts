// examples/generators-and-coroutines/first-next.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/first-next
// or, on Node 26: node examples/generators-and-coroutines/first-next.ts

function* listen() {
  while (true) {
    const word: string = yield;
    console.log("heard:", word);
  }
}

const listener = listen();
listener.next("ready");
listener.next("steady");
listener.next("go");

// which outputs:
// heard: steady
// heard: go
