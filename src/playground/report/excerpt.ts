const maxLines = 1000;
const maxCharacters = 40_000;

/** The start and end of an output that is too long to lay out without freezing the page. */
export function excerpt(output: string): string {
  const head = output.slice(0, maxCharacters).split("\n").slice(0, maxLines).join("\n");
  const tail = output.slice(-maxCharacters).split("\n").slice(-maxLines).join("\n");
  const hidden = output.length - head.length - tail.length;
  if (hidden <= 0) return output;
  return `${head}\n… ${hidden.toLocaleString("en-US")} characters not shown …\n${tail}`;
}
