/** The code of the book's blocks by path, as in "closures/make-adder.ts". */
export type Sources = Record<string, string>;

export type Filetype = "js" | "ts";

/** The path that the playground page's code runs under. No chapter can have that page's address. */
export function playgroundPath(filetype: Filetype): string {
  return `playground/main.${filetype}`;
}

/** Where an exercise's checks are, given its address. No name has a dot, so nothing collides. */
export function checksPath(address: string): string {
  return `${address}.checks.ts`;
}

/** The path of the block that a relative import names, if the book has one. */
export function resolveBlock(
  sources: Sources,
  from: string,
  specifier: string,
): string | undefined {
  if (!/^\.\.?\/.*\.[jt]s$/.test(specifier)) return undefined;
  return blockAt(sources, addressFrom(from, specifier));
}

/** The address that a relative import spells, whether or not a block is there. */
export function addressFrom(from: string, specifier: string): string {
  const steps = from.split("/").slice(0, -1);
  for (const step of specifier.replace(/\.[jt]s$/, "").split("/")) {
    if (step === "..") steps.pop();
    else if (step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** An address, such as "closures/make-adder", is a path without its language. */
export function blockAt(sources: Sources, address: string): string | undefined {
  return [`${address}.ts`, `${address}.js`].find((path) => path in sources);
}

export function chapterOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/"));
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
