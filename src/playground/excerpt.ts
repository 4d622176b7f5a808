const mostLines = 1000;
const mostCharacters = 40_000;

/** The start and end of an output that is too long to lay out without freezing the page. */
export function excerpt(output: string): string {
  const head = output.slice(0, mostCharacters).split("\n").slice(0, mostLines).join("\n");
  const tail = output.slice(-mostCharacters).split("\n").slice(-mostLines).join("\n");
  const hidden = output.length - head.length - tail.length;
  if (hidden <= 0) return output;
  return `${head}\n… ${hidden.toLocaleString("en-US")} characters not shown …\n${tail}`;
}
