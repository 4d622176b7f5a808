// examples/records/checked.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/checked
// or, on Node 26: node examples/records/checked.ts

export interface Checked<T, E = string> {
  readonly data: T;
  readonly errors: readonly E[];
}

export type Step<T, E = string> = (data: T) => Checked<T, E>;

export function valid<T, E = string>(data: T): Checked<T, E> {
  return { data, errors: [] };
}

export function bind<T, E = string>(
  soFar: Checked<T, E>,
  step: Step<T, E>,
): Checked<T, E> {
  const { data, errors } = step(soFar.data);
  return { data, errors: [...soFar.errors, ...errors] };
}

// which outputs: nothing
