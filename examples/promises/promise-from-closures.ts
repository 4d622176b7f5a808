// examples/promises/promise-from-closures.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/promise-from-closures
// or, on Node 26: node examples/promises/promise-from-closures.ts

import { makeControls, type Outcome } from "./controls.ts";
import { makeSlot } from "./slot.ts";

type Callback = (value: unknown) => unknown;
interface Thenable {
  then(onValue?: Callback, onError?: Callback): Thenable;
}

export function deferred() {
  const slot = makeSlot<Outcome>();
  const promise: Thenable = {
    then(onValue, onError) {
      const next = deferred();
      slot.whenFilled(({ ok, value }) => {
        const callback = ok ? onValue : onError;
        try {
          if (typeof callback === "function")
            next.resolve(callback(value));
          else if (ok) next.resolve(value);
          else next.reject(value);
        } catch (error) {
          next.reject(error);
        }
      });
      return next.promise;
    },
  };
  return { promise, ...makeControls(slot.fill, promise) };
}

// which outputs: nothing
