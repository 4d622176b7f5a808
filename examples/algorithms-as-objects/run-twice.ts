// examples/algorithms-as-objects/run-twice.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/run-twice
// or, on Node 26: node examples/algorithms-as-objects/run-twice.ts

class WordCounter {
  count = 0;

  run(text: string): number {
    for (const word of text.split(" ")) {
      if (word !== "") this.count += 1;
    }
    return this.count;
  }
}

const counter = new WordCounter();
console.log("first:", counter.run("the tide waits"));
console.log("second:", counter.run("the tide waits"));

// which outputs:
// first: 3
// second: 6
