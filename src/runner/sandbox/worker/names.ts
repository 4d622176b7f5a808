/**
 * Names each function after its key. The minifier renames the sandbox's functions, and their names
 * show in output and in the stepper. Each key gets a copy, since one function may have several.
 */
export function namedByKey<Functions extends object>(functions: Functions): Functions {
  const copies = Object.entries(functions).map(([key, each]: [string, () => unknown]) => [
    key,
    Object.defineProperty(each.bind(undefined), "name", { value: key }),
  ]);
  return Object.fromEntries(copies) as Functions;
}
