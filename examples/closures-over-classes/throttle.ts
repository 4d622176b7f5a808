// examples/closures-over-classes/throttle.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/throttle
// or, on Node 26: node examples/closures-over-classes/throttle.ts

export function throttle<A extends unknown[]>(
  fn: (...args: A) => void,
  ms: number,
): (...args: A) => void {
  let resting = false;
  return function (this: unknown, ...args) {
    if (resting) return;
    resting = true;
    setTimeout(() => {
      resting = false;
    }, ms);
    fn.call(this, ...args);
  };
}

const search = throttle((text: string) => {
  console.log("search for", text);
}, 20);

search("t");
search("te");
setTimeout(() => search("tea"), 100);

// which outputs:
// search for t
// search for tea
