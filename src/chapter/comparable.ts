/** A reader cannot see spaces at the end of a line, so they make no two outputs different. */
export function comparable(output: string): string {
  return output
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}
