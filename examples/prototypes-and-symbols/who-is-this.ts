// examples/prototypes-and-symbols/who-is-this.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/who-is-this
// or, on Node 26: node examples/prototypes-and-symbols/who-is-this.ts

function show(this: unknown, how: string): void {
  console.log(how, this);
}

const tea = { name: "tea", show: show };
const coffee = { name: "coffee" };

tea.show("dot:");
show.call(coffee, "call:");

const bound = show.bind(coffee);
bound("bind:");

new show("new:");

// which outputs:
// Compiler error TS7009: 'new' expression, whose target lacks a construct signature, implicitly has an 'any' type.
// dot: { name: 'tea', show: [Function: show] }
// call: { name: 'coffee' }
// bind: { name: 'coffee' }
// new: show {}
