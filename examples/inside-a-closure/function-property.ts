// examples/inside-a-closure/function-property.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/function-property
// or, on Node 26: node examples/inside-a-closure/function-property.ts

function makeSample() {
  let n = 0;
  const show = () => console.log("n is", n);
  show.n = n;
  return show;
}

const show = makeSample();
show.n = 10;
show();

// which outputs:
// n is 0
