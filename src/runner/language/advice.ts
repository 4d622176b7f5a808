const importsHere = `Import a block as "./name.ts", or as "../chapter/name.ts".`;
/** A sentence that sends the reader to a setting, a flag or a package, none of which the page has. */
const outOfReach =
  /tsconfig|compiler option|'(lib|types|target|module)'|'--\w|npm i|target library|type definitions/;

/** A compiler's message, with advice that a reader can follow in the page. */
export function withPageAdvice(code: number, message: string): string {
  const [, quoted = ""] = /'([^']*)'/.exec(message) ?? [];
  if (code === 2834 || code === 2835) {
    const [, block] = /Did you mean '(.*)\.[jt]s'/.exec(message) ?? [];
    return `An import needs its file's extension. ${block ? `Did you mean '${block}.ts'?` : importsHere}`;
  }
  if (code === 2307 || code === 2882 || message.includes("type definitions for node")) {
    if (quoted.startsWith(".")) return `Cannot find module '${quoted}'. ${importsHere}`;
    return `Cannot find '${quoted}'. Code in the page can import only the book's blocks and "node:util".`;
  }
  if (
    /include 'dom'/.test(message) ||
    (code === 2304 && ["window", "alert", "prompt"].includes(quoted))
  ) {
    return `Cannot find name '${quoted}'. Code here runs as in Node, with no web page to work on. Show a value with console.log.`;
  }
  const [first = "", ...rest] = message.split(/(?<=[.?]) (?=[A-Z])/);
  return [first, ...rest.filter((sentence) => !outOfReach.test(sentence))].join(" ");
}
