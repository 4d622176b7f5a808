// examples/prototypes-and-symbols/dot-call-bind.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/dot-call-bind
// or, on Node 26: node examples/prototypes-and-symbols/dot-call-bind.ts

function show(this: { name: string }): void {
  console.log(this.name);
}

const tea = { name: "tea", show };
tea.show();

show.call({ name: "coffee" });

const showCocoa = show.bind({ name: "cocoa" });
showCocoa();

// which outputs:
// tea
// coffee
// cocoa
