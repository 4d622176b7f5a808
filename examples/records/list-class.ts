// examples/records/list-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/list-class
// or, on Node 26: node examples/records/list-class.ts

class List<T> {
  readonly head: T;
  readonly tail: List<T> | null;

  constructor(head: T, tail: List<T> | null = null) {
    this.head = head;
    this.tail = tail;
  }

  cons(head: T): List<T> {
    return new List(head, this);
  }

  toArray(): T[] {
    const values = [this.head];
    for (let cell = this.tail; cell !== null; cell = cell.tail) {
      values.push(cell.head);
    }
    return values;
  }
}

const letters = new List("a").cons("b").cons("c");
console.log(letters.toArray());

// which outputs:
// [ 'c', 'b', 'a' ]
