// examples/algorithms-as-objects/as-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npx which-outputs run algorithms-as-objects/as-object
// or, on Node 26: node examples/algorithms-as-objects/as-object.ts

class LineBreaker {
  readonly #text: string;
  readonly #width: number;
  readonly #lines: string[] = [];
  #line = "";

  constructor(text: string, width: number) {
    this.#text = text;
    this.#width = width;
  }

  run(): string[] {
    for (const word of this.#text.split(" ")) this.#place(word);
    this.#endLine();
    return this.#lines;
  }

  #endLine(): void {
    if (this.#line !== "") this.#lines.push(this.#line);
    this.#line = "";
  }

  #place(word: string): void {
    const length = this.#line.length + 1 + word.length;
    if (length > this.#width) this.#endLine();
    this.#line = this.#line === "" ? word : `${this.#line} ${word}`;
  }
}

const breaker = new LineBreaker("the tide waits for no one", 10);
const first = breaker.run();
console.log("first:", first);
const second = breaker.run();
console.log("second:", second);

// which outputs:
// first: [ 'the tide', 'waits for', 'no one' ]
// second: [
//   'the tide',
//   'waits for',
//   'no one',
//   'the tide',
//   'waits for',
//   'no one'
// ]
