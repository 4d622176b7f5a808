// examples/signals/use-state.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/use-state
// or, on Node 26: node examples/signals/use-state.ts

type Change = number | ((latest: number) => number);

const slots: number[] = [];
let nextSlot = 0;

function useState(initial: number): [number, (to: Change) => void] {
  const slot = nextSlot++;
  const read = () => slots[slot] ?? initial;
  function set(to: Change): void {
    slots[slot] = typeof to === "number" ? to : to(read());
  }
  return [read(), set];
}

function render<T>(component: () => T): T {
  nextSlot = 0;
  return component();
}

function Basket() {
  const [count, setCount] = useState(0);
  console.log("packets:", count);
  return {
    addTwo: () => {
      setCount(count + 1);
      setCount(count + 1);
    },
    addTwoSafely: () => {
      setCount((latest) => latest + 1);
      setCount((latest) => latest + 1);
    },
  };
}

render(Basket).addTwo();
render(Basket).addTwoSafely();
render(Basket);

// which outputs:
// packets: 0
// packets: 1
// packets: 3
