import { stripVTControlCharacters, styleText } from "node:util";

/** Colours text only when both streams are terminals that want colour. */
export function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY ? styleText(style, text, { stream: process.stderr }) : text;
}

/** Text that cannot move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(/(?![\n\t])\p{Cc}/gu, "");
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Rewrites one line on a terminal; elsewhere adds a line now and then. Short runs stay silent. */
export function showProgress(): (done: number, total: number) => void {
  const { stderr } = process;
  let due = Infinity;
  return (done, total) => {
    const now = performance.now();
    if (done === 0) due = now + (stderr.isTTY ? 500 : 5000);
    if (stderr.isTTY && done === total) stderr.write("\r\x1b[K");
    if (now < due || done === total) return;
    due = now + (stderr.isTTY ? 100 : 5000);
    const text = `Running: ${done} of ${total} done`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  };
}
