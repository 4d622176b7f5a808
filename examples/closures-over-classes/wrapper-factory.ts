// examples/closures-over-classes/wrapper-factory.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-factory
// or, on Node 26: node examples/closures-over-classes/wrapper-factory.ts

function atMost(limit: number) {
  return function wrap<A extends unknown[], R>(fn: (...args: A) => R) {
    let used = 0;
    return function (this: unknown, ...args: A): R | "limit reached" {
      if (used >= limit) return "limit reached";
      used++;
      return fn.call(this, ...args);
    };
  };
}

const trial = atMost(2);
const shout = trial((text: string) => text.toUpperCase());

console.log("first:", shout("hello"));
console.log("second:", shout("again"));
console.log("third:", shout("please"));

// which outputs:
// first: HELLO
// second: AGAIN
// third: limit reached
