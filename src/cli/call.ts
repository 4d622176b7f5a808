export interface Call {
  operands: string[];
  flags: Set<string>;
  cwd: string;
}
