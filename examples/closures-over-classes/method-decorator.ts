// examples/closures-over-classes/method-decorator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// It needs a compile step, so run it with: npm run example closures-over-classes/method-decorator

function atMost(limit: number) {
  return function wrap<A extends unknown[]>(fn: (...args: A) => void) {
    let used = 0;
    return function (this: unknown, ...args: A): void {
      used++;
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

// which outputs:
// sending ada-1.pdf
// sending ada-2.pdf
// limit reached
