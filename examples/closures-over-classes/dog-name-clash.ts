// examples/closures-over-classes/dog-name-clash.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/dog-name-clash
// or, on Node 26: node examples/closures-over-classes/dog-name-clash.ts

function makeDog(name: string) {
  function name(): unknown {
    return name;
  }
  console.log("name now holds a", typeof name);
  return { name };
}

makeDog("Rover");

// which outputs:
// Compiler error TS2300: Duplicate identifier 'name'.
// Compiler error TS2300: Duplicate identifier 'name'.
// name now holds a function
