// examples/closures-over-classes/throttle.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/throttle
// or, on Node 26: node examples/closures-over-classes/throttle.ts

function throttle<A extends unknown[]>(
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

const click = throttle((n: number) => console.log("click", n), 20);

click(1);
click(2);
click(3);
setTimeout(() => click(4), 100);

// which outputs:
// click 1
// click 4
