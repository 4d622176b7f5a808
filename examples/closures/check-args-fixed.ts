// examples/closures/check-args-fixed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/check-args-fixed
// or, on Node 26: node examples/closures/check-args-fixed.ts

type Command = (words: string[]) => string;
type Rule = number | ((count: number) => boolean);

function checkArgs(rule: Rule, command: Command): Command {
  const test =
    typeof rule === "number" ? (n: number) => n === rule : rule;
  return (words) => (test(words.length) ? command(words) : "refused");
}

const move = checkArgs(2, (words) => `moved ${words.join(" to ")}`);

console.log("one word:", move(["a.txt"]));
console.log("two words:", move(["a.txt", "b.txt"]));

// which outputs:
// one word: refused
// two words: moved a.txt to b.txt
