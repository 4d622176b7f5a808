// examples/closures-over-classes/method-decorator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// It needs a compile step, so run it with: npx which-outputs run closures-over-classes/method-decorator

function atMost(limit: number) {
  return <This, A extends unknown[], R>(
    method: (this: This, ...args: A) => R,
    context: ClassMethodDecoratorContext<This>,
  ) => {
    let used = 0;
    return function (this: This, ...args: A): R {
      if (used >= limit) {
        throw new RangeError(`${String(context.name)}: limit reached`);
      }
      used++;
      return method.call(this, ...args);
    };
  };
}

class Account {
  readonly owner: string;
  constructor(owner: string) {
    this.owner = owner;
  }

  @atMost(2)
  download(file: string): string {
    return `${this.owner} gets ${file}`;
  }
}

const ada = new Account("Ada");
const bob = new Account("Bob");

try {
  console.log(ada.download("one.pdf"));
  console.log(ada.download("two.pdf"));
  console.log(bob.download("one.pdf"));
} catch (error) {
  console.log(String(error));
}

// which outputs:
// Ada gets one.pdf
// Ada gets two.pdf
// RangeError: download: limit reached
