// examples/closures-over-classes/wrapper-loses-this.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-loses-this
// or, on Node 26: node examples/closures-over-classes/wrapper-loses-this.ts

function logged<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => R {
  return (...args) => {
    const result = fn(...args);
    console.log("called with", args, "and gave", result);
    return result;
  };
}

const shop = {
  menu: ["tea", "toast"],
  search(text: string): string[] {
    return this.menu.filter((item) => item.startsWith(text));
  },
};

shop.search = logged(shop.search);
shop.search("to");

// which outputs:
// Uncaught TypeError: Cannot read properties of undefined (reading 'menu')
