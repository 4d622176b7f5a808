// examples/promises/controls.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/controls
// or, on Node 26: node examples/promises/controls.ts

export type Outcome = { ok: boolean; value: unknown };

function thenOf(value: unknown): unknown {
  const isObject =
    typeof value === "object" || typeof value === "function";
  return isObject && value && "then" in value ? value.then : undefined;
}

export function makeControls(
  fill: (outcome: Outcome) => void,
  self: object,
) {
  let used = false;
  function reject(error?: unknown): void {
    if (!used) fill({ ok: false, value: error });
    used = true;
  }
  function resolve(value?: unknown): void {
    if (used) return;
    used = true;
    const next = makeControls(fill, self);
    try {
      if (value === self)
        throw new TypeError("it would wait for itself");
      const then = thenOf(value);
      if (typeof then !== "function") fill({ ok: true, value });
      else then.call(value, next.resolve, next.reject);
    } catch (error) {
      next.reject(error);
    }
  }
  return { resolve, reject };
}

// which outputs: nothing
