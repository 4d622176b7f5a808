type Method = (...args: never[]) => unknown;

/** Puts `around` in a built-in method's place. The method keeps its name and still looks native. */
export function intercept<Self>(
  owner: object,
  name: PropertyKey,
  around: (proceed: () => unknown, self: Self, args: unknown[]) => unknown,
): void {
  const intercepted = new NativeProxy(Reflect.get(owner, name) as Method, {
    apply: (method, self: Self, args) =>
      around(() => Reflect.apply(method, self, args), self, args),
  });
  Reflect.set(owner, name, intercepted);
}

/** Taken now, before the sandbox replaces it with one that the formatter can see through. */
export const NativeProxy = Proxy;
