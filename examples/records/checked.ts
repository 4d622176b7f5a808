// examples/records/checked.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/checked
// or, on Node 26: node examples/records/checked.ts

export interface Checked<T> {
  readonly data: T;
  readonly errors: readonly string[];
}

export type Step<T> = (data: T) => Checked<T>;

export function valid<T>(data: T): Checked<T> {
  return { data, errors: [] };
}

export function bind<T>(soFar: Checked<T>, step: Step<T>): Checked<T> {
  const { data, errors } = step(soFar.data);
  return { data, errors: [...soFar.errors, ...errors] };
}

// which outputs: nothing
