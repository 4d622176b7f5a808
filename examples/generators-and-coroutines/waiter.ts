// examples/generators-and-coroutines/waiter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/waiter
// or, on Node 26: node examples/generators-and-coroutines/waiter.ts

function* serve(): Generator<string, string, string> {
  let drink = yield "Tea or coffee?";
  while (drink !== "tea" && drink !== "coffee") {
    drink = yield "Sorry, tea or coffee?";
  }
  const milk = yield "With milk?";
  return milk === "yes" ? `One white ${drink}.` : `One black ${drink}.`;
}

const waiter = serve();
console.log("waiter:", waiter.next().value);
for (const answer of ["yes", "tea", "yes"]) {
  console.log("customer:", answer);
  console.log("waiter:", waiter.next(answer).value);
}

// which outputs:
// waiter: Tea or coffee?
// customer: yes
// waiter: Sorry, tea or coffee?
// customer: tea
// waiter: With milk?
// customer: yes
// waiter: One white tea.
