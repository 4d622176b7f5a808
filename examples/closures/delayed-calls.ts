// examples/closures/delayed-calls.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npx which-outputs run closures/delayed-calls
// or, on Node 26: node examples/closures/delayed-calls.ts

type Methods<A extends Record<string, unknown[]>> = {
  [Name in keyof A]: (...args: A[Name]) => void;
};

function delay<A extends Record<string, unknown[]>>(
  target: Methods<A>,
): { later: Methods<A>; play: () => void } {
  const queue: (() => void)[] = [];
  const later = new Proxy(target, {
    get(_, name: string) {
      return (...args: A[string]) => {
        queue.push(() => target[name](...args));
      };
    },
  });
  const play = () => queue.splice(0).forEach((call) => call());
  return { later, play };
}

const { later, play } = delay({
  print: (...numbers: number[]) => console.log("print:", ...numbers),
});

later.print(1, 2, 3);
later.print(4, 5);
console.log("nothing printed yet");
play();

// which outputs:
// nothing printed yet
// print: 1 2 3
// print: 4 5
