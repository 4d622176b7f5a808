// examples/closures-over-classes/decorator-per-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// It needs a compile step, so run it with: npm run example closures-over-classes/decorator-per-object

function atMost(limit: number) {
  return function wrap<A extends unknown[]>(fn: (...args: A) => void) {
    const counts = new WeakMap<object, number>();
    return function (this: object, ...args: A): void {
      const used = (counts.get(this) ?? 0) + 1;
      counts.set(this, used);
      if (used > limit) console.log("limit reached");
      else fn.call(this, ...args);
    };
  };
}

class Account {
  @atMost(2)
  download(file: string): void {
    console.log("sending", file);
  }
}

const ada = new Account();
const bob = new Account();

ada.download("ada-1.pdf");
ada.download("ada-2.pdf");
bob.download("bob-1.pdf");
ada.download("ada-3.pdf");

// which outputs:
// sending ada-1.pdf
// sending ada-2.pdf
// sending bob-1.pdf
// limit reached
