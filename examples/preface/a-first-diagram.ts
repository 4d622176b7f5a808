// examples/preface/a-first-diagram.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/preface.mdx
// Run it with: npm run example preface/a-first-diagram
// or, on Node 26: node examples/preface/a-first-diagram.ts

function makeBasket(owner: string) {
  const items = ["tea"];
  return () => `${owner} has ${items.join()}`;
}

const describe = makeBasket("Ada");
console.log(describe());

// which outputs:
// Ada has tea
