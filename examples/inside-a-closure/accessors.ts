// examples/inside-a-closure/accessors.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/accessors
// or, on Node 26: node examples/inside-a-closure/accessors.ts

function makeSample() {
  let n = 0;
  const show = () => console.log("n is", n);
  show.get = () => n;
  show.set = (value: number) => {
    n = value;
  };
  return show;
}

const show = makeSample();
show();
show.set(10);
show();
console.log("get gives", show.get());

// which outputs:
// n is 0
// n is 10
// get gives 10
