// What this browser's engine does, found by trying. The sandbox has the same engine.

export function engineHasUsing(): boolean {
  return runs("using resource = null;");
}

/** WebKit reuses the frame of a function that ends in a call, so this never runs out of stack. */
export function engineHasTailCalls(): boolean {
  return runs(`"use strict"; const down = (n) => n === 0 || down(n - 1); down(500000);`);
}

function runs(body: string): boolean {
  try {
    new Function(body)();
    return true;
  } catch {
    return false;
  }
}
