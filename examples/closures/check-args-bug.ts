// examples/closures/check-args-bug.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/check-args-bug
// or, on Node 26: node examples/closures/check-args-bug.ts

type Command = (words: string[]) => string;
type Rule = number | ((count: number) => boolean);

function checkArgs(rule: Rule, command: Command): Command {
  if (typeof rule === "number") {
    rule = (count) => count === rule;
  }
  return (words) => (rule(words.length) ? command(words) : "refused");
}

const move = checkArgs(2, (words) => `moved ${words.join(" to ")}`);

console.log("one word:", move(["a.txt"]));
console.log("two words:", move(["a.txt", "b.txt"]));

// which outputs:
// one word: refused
// two words: refused
