import { execFile } from "node:child_process";
import { scratch } from "../e2e/support/playground.ts";
import { runInFigure, showOnly } from "./page.ts";

export const { page } = scratch;

/** What the page shows for each program, typed into one example's editor. */
export async function runInScratch(browser, codes) {
  await browser.call(showOnly, scratch.address);
  return browser.call(runInFigure, { address: scratch.address, codes });
}

const answers = new Map();

/** What plain Node prints, and whether it fails. Each engine asks, and Node runs it once. */
export function runInNode(code) {
  if (!answers.has(code)) {
    const { promise, resolve } = Promise.withResolvers();
    const args = ["--input-type=module", "--eval", code];
    execFile(process.execPath, args, { env: {} }, (error, output) =>
      resolve({ output, fails: error !== null }),
    );
    answers.set(code, promise);
  }
  return answers.get(code);
}
