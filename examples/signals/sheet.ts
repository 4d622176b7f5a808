// examples/signals/sheet.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/sheet
// or, on Node 26: node examples/signals/sheet.ts

import { batch, computed, signal } from "./library.ts";
import type { Readable, Signal } from "./library.ts";

type Formula = () => number;

interface Cell {
  readonly formula: Signal<Formula>;
  readonly value: Readable<number>;
}

export class Sheet {
  #cells = new Map<string, Cell>();
  #filled = new Set<string>();
  #names = signal<readonly string[]>([]);

  get(name: string): number {
    return this.#cell(name).value.get();
  }

  set(name: string, formula: Formula): void {
    batch(() => {
      this.#cell(name).formula.set(formula);
      if (this.#filled.has(name)) return;
      this.#filled.add(name);
      this.#names.set([...this.#filled]);
    });
  }

  *[Symbol.iterator](): Generator<string> {
    for (const name of this.#names.get()) {
      yield `${name} = ${this.get(name)}`;
    }
  }

  #cell(name: string): Cell {
    let cell = this.#cells.get(name);
    if (cell === undefined) {
      const formula = signal<Formula>(() => 0);
      cell = { formula, value: computed(() => formula.get()()) };
      this.#cells.set(name, cell);
    }
    return cell;
  }
}

// which outputs: nothing
