// examples/closures-over-classes/one-method-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/one-method-class
// or, on Node 26: node examples/closures-over-classes/one-method-class.ts

class Searcher {
  menu: string[];
  constructor(menu: string[]) {
    this.menu = menu;
  }
  search(text: string): string[] {
    return this.menu.filter((item) => item.startsWith(text));
  }
}

function makeSearch(menu: string[]) {
  return (text: string) => menu.filter((item) => item.startsWith(text));
}

const instance = new Searcher(["tea", "toast"]);
const closure = makeSearch(["tea", "toast"]);
console.log(instance.search("to"), closure("to"));

// which outputs:
// [ 'toast' ] [ 'toast' ]
