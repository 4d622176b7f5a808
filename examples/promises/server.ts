// examples/promises/server.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/server
// or, on Node 26: node examples/promises/server.ts

const menu = ["tea", "teacake", "toast", "coffee"];

export function fakeFetch(query: string, ms = 5): Promise<Response> {
  const found = menu.filter((item) => item.startsWith(query));
  const response = new Response(found.join(", "), {
    status: found.length > 0 ? 200 : 404,
  });
  return new Promise((resolve) => {
    setTimeout(() => resolve(response), ms);
  });
}

// which outputs: nothing
