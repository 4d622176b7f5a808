export interface Invocation {
  operands: string[];
  flags: Set<string>;
  cwd: string;
}
