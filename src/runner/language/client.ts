import { compiler } from "../compile/client.ts";
import { sourcesFor } from "../sources/imports.ts";
import { playgroundPath } from "../sources/paths.ts";
import type { TypeProblem } from "./service.ts";
import type { LanguageMethods } from "./worker.ts";
import { WorkerClient } from "../worker-client.ts";

const service = new WorkerClient<LanguageMethods>(() => {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
});

let started: Promise<unknown> | undefined;

/** The service's megabyte would slow the first run, so its download waits for the small compiler's. */
export function prepareLanguage(): Promise<unknown> {
  return (started ??= compiler
    .call("link", {}, "")
    .catch(() => {})
    .then(() => service.start()));
}

/** Settles once the service's download is over, whether or not it has worked. */
export function languageDownloaded(): Promise<unknown> {
  return prepareLanguage()
    .then(() => service.call("ready"))
    .catch(() => {});
}

type Question = Exclude<keyof LanguageMethods, "ready">;
type Answer<Name extends Question> = Awaited<ReturnType<LanguageMethods[Name]>>;
export type NoAnswer = "unavailable" | "timed-out";

/** Types can compute without end, and only ending the worker stops them. Its download is not counted. */
const timeoutMs = 10_000;
/** Questions go one at a time, so that each has the whole of its time. */
let queue: Promise<unknown> = Promise.resolve();
/** The code that each block was last asked about with, and the last that timed out. */
const latestCode = new Map<string, string>();
let slowCode: string | undefined;

/** A question that is no longer wanted when its time comes is dropped. */
function enqueue<Name extends Question>(
  name: Name,
  { path, code, offset }: { path: string; code: string; offset: number },
  isWanted: () => boolean,
): Promise<Answer<Name> | NoAnswer> {
  async function send(): Promise<Answer<Name> | NoAnswer> {
    let deadline: ReturnType<typeof setTimeout> | undefined;
    try {
      if (code === slowCode) return "timed-out";
      await prepareLanguage();
      const [sources] = await Promise.all([sourcesFor(path, code), service.call("ready")]);
      if (!isWanted()) return "unavailable";
      deadline = setTimeout(() => {
        slowCode = code;
        service.stop();
      }, timeoutMs);
      const question = [{ sources, path, offset }] as Parameters<LanguageMethods[Name]>;
      return await service.call(name, ...question);
    } catch {
      return code === slowCode ? "timed-out" : "unavailable";
    } finally {
      clearTimeout(deadline);
    }
  }
  latestCode.set(path, code);
  const answer = queue.then(send);
  queue = answer;
  return answer;
}

/** Asks about a position in the reader's code. Gives nothing when the service cannot answer. */
export async function ask<Name extends Exclude<Question, "problems">>(
  name: Name,
  path: string,
  code: string,
  offset: number,
): Promise<Answer<Name> | undefined> {
  const answer = await enqueue(name, { path, code, offset }, () => latestCode.get(path) === code);
  return typeof answer === "string" ? undefined : answer;
}

/** JavaScript is checked only for syntax, by the parser that a run uses. */
export async function problemsIn(
  path: string,
  code: string,
  isWanted = (): boolean => true,
): Promise<TypeProblem[] | NoAnswer> {
  if (path !== playgroundPath("js"))
    return enqueue("problems", { path, code, offset: 0 }, isWanted);
  return compiler.call("checkJavaScript", code).then(
    (syntax) => ("error" in syntax ? [syntax.error] : []),
    () => "unavailable",
  );
}

export async function countErrors(path: string, code: string): Promise<number | undefined> {
  const problems = await problemsIn(path, code);
  return typeof problems === "string" ? undefined : problems.length;
}
