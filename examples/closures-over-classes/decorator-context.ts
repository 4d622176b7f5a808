// examples/closures-over-classes/decorator-context.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// It needs a compile step, so run it with: npm run example closures-over-classes/decorator-context

function report(method: unknown, context: DecoratorContext): void {
  console.log("decorating", context.name);
}

class Shop {
  @report
  open(): void {}
}

console.log("making two shops");
new Shop().open();
new Shop().open();

// which outputs:
// decorating open
// making two shops
