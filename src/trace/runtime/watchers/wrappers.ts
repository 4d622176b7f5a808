// Proxies and bound functions hide what they wrap, so the recorder looks on as they are made.
import { intercept, replaceKeepingSource } from "../disguise.ts";
import { proxies } from "../reflection.ts";
import { guarded } from "../session.ts";

const { apply, construct } = Reflect;

export const bindings = new WeakMap<object, { target: unknown; given: unknown[] }>();

export function watchWrappers(): void {
  const note = proxies.set.bind(proxies);
  intercept(Proxy, "revocable", (original, self, values) => {
    const made = apply(original, self, values) as { proxy: object };
    note(made.proxy, { target: values[0], handler: values[1] });
    return made;
  });
  const watched = new Proxy(Proxy, {
    construct(original, values): object {
      const proxy = construct(original, values) as object;
      note(proxy, { target: values[0], handler: values[1] });
      return proxy;
    },
  });
  replaceKeepingSource(globalThis, "Proxy", watched);
  intercept(Function.prototype, "bind", (original, target, given) => {
    const bound = apply(original, target, given) as object;
    guarded(() => bindings.set(bound, { target, given }));
    return bound;
  });
}
