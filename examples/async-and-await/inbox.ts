// examples/async-and-await/inbox.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/inbox
// or, on Node 26: node examples/async-and-await/inbox.ts

export function makeInbox<T>() {
  const unread: T[] = [];
  const sleepers: (() => void)[] = [];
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
  async function* read() {
    while (open || unread.length > 0) {
      if (unread.length > 0) yield* unread.splice(0, 1);
      else await new Promise<void>((resolve) => sleepers.push(resolve));
    }
  }
  return { send, close, read };
}

// which outputs: nothing
