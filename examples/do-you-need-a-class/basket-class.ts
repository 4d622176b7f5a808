// examples/do-you-need-a-class/basket-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/basket-class
// or, on Node 26: node examples/do-you-need-a-class/basket-class.ts

export class Basket {
  #lines: { item: string; price: number; quantity: number }[] = [];

  add(item: string, price: number): void {
    const line = this.#lines.find((line) => line.item === item);
    if (line) line.quantity++;
    else this.#lines.push({ item, price, quantity: 1 });
  }

  total(): number {
    let sum = 0;
    for (const line of this.#lines) sum += line.price * line.quantity;
    return sum;
  }
}

// which outputs: nothing
