// examples/algorithms-as-objects/as-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/as-object
// or, on Node 26: node examples/algorithms-as-objects/as-object.ts

class LineBreaker {
  width: number;
  lines: string[];
  line: string;

  constructor(width: number) {
    this.width = width;
    this.lines = [];
    this.line = "";
  }

  endLine(): void {
    if (this.line !== "") this.lines.push(this.line);
    this.line = "";
  }

  place(word: string): void {
    const needed = this.line.length + 1 + word.length;
    if (needed > this.width) this.endLine();
    this.line = this.line === "" ? word : `${this.line} ${word}`;
  }

  run(text: string): string[] {
    for (const word of text.split(" ")) this.place(word);
    this.endLine();
    return this.lines;
  }
}

console.log(new LineBreaker(10).run("the tide waits for no one"));

// which outputs:
// [ 'the tide', 'waits for', 'no one' ]
