// examples/closures-over-classes/first-wrapper.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/first-wrapper
// or, on Node 26: node examples/closures-over-classes/first-wrapper.ts

import { search } from "./search.ts";

type Search = (text: string) => string[];

function logged(fn: Search): Search {
  return (text) => {
    const result = fn(text);
    console.log("called with", text, "and gave", result);
    return result;
  };
}

const loggedSearch = logged(search);
loggedSearch("tea");
search("toast");

// which outputs:
// called with tea and gave [ 'tea', 'teacake' ]
