// examples/async-and-await/inbox.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/inbox
// or, on Node 26: node examples/async-and-await/inbox.ts

export function makeInbox<T>() {
  const unread: T[] = [];
  const sleepers: (() => void)[] = [];
  let first = 0;
  let open = true;

  function wake(): void {
    for (const resolve of sleepers.splice(0)) resolve();
  }
  function send(value: T): void {
    if (open) unread.push(value);
    wake();
  }
  function close(): void {
    open = false;
    wake();
  }
  function takeOne(): T[] {
    const taken = unread.slice(first, first + 1);
    first++;
    if (first * 2 >= unread.length) {
      unread.splice(0, first);
      first = 0;
    }
    return taken;
  }
  async function* read() {
    while (open || unread.length > 0) {
      if (unread.length > 0) yield* takeOne();
      else await new Promise<void>((resolve) => sleepers.push(resolve));
    }
  }
  return { send, close, read };
}

// which outputs: nothing
