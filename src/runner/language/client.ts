import { compiler } from "../compile/client.ts";
import { sourcesFor } from "../sources/imports.ts";
import type { LanguageMethods } from "./worker.ts";
import { WorkerClient } from "../worker-client.ts";

const service = new WorkerClient<LanguageMethods>(() => {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
});

let turn: Promise<unknown> | undefined;

/** The service's megabyte would slow the first run, so its download waits for the small compiler's. */
export function prepareLanguage(): Promise<unknown> {
  return (turn ??= compiler
    .call("link", {}, "")
    .catch(() => {})
    .then(() => service.start()));
}

type Answer<Name extends keyof LanguageMethods> = Awaited<ReturnType<LanguageMethods[Name]>>;

/** Asks the language service about the reader's code. Gives nothing when the service is down. */
export async function ask<Name extends keyof LanguageMethods>(
  name: Name,
  path: string,
  code: string,
  offset = 0,
): Promise<Answer<Name> | undefined> {
  try {
    await prepareLanguage();
    const question = { sources: await sourcesFor(path, code), path, offset };
    return await service.call(name, ...([question] as Parameters<LanguageMethods[Name]>));
  } catch {
    return undefined;
  }
}

export async function countErrors(path: string, code: string): Promise<number | undefined> {
  return (await ask("problems", path, code))?.length;
}
