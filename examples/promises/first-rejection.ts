// examples/promises/first-rejection.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/first-rejection
// or, on Node 26: node examples/promises/first-rejection.ts

function search(): Promise<string> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("the line is down")), 0);
  });
}

const reply = search();
reply.catch((error) => console.log("sorry,", error.message));

console.log("asked the server");

// which outputs:
// asked the server
// sorry, the line is down
