// The boxes of promises and of microtasks.
import { isVisible, labelOf } from "../event-loop/jobs.ts";
import { callbackOf, type Job, type Tracked } from "../event-loop/promises.ts";
import { attempt } from "../reflection.ts";
import { withLine } from "../scopes.ts";
import { session } from "../session.ts";
import { Placeholder, type Entry } from "./entries.ts";
import { fieldsOf } from "./fields.ts";
import type { Contents } from "./values.ts";

/** A waiting call is drawn as its generator, or else as its scope. */
function callRow(name: string, { generator, scope }: NonNullable<Job["call"]>): Entry {
  return { name, value: generator, scope: generator ? undefined : scope };
}

function rowsOf(job: Job): Entry[] {
  const { method, callbacks, settles, call } = job;
  const waiter = (name: string, value: unknown): Entry => ({ name, value, role: "waiter" });
  if (call) return [{ ...callRow(method, call), role: "waiter" }];
  if (!callbacks)
    return [
      waiter(method === "follows" ? "followed by" : method, settles ?? new Placeholder("waits")),
    ];
  const { fulfilled, rejected } = callbacks;
  const isPair = method === "then" && rejected;
  return [
    waiter(
      method,
      (isPair ? fulfilled : (fulfilled ?? rejected)) ?? new Placeholder("no callback"),
    ),
    ...(isPair ? [waiter("if rejected", rejected)] : []),
    ...settling(job),
  ];
}

export function settling({ settles }: { settles?: Tracked }): Entry[] {
  return settles ? [{ name: "settles", value: settles, role: "settles" }] : [];
}

function originOf({ name, line, call, within }: NonNullable<Tracked["maker"]>): string {
  return within ? `made in ${within}` : call ? `from ${call}` : withLine(`from ${name}`, line);
}

export function promiseContents(tracked: Tracked): Contents {
  const { maker, promise, waiters } = tracked;
  const { state, value } =
    (!tracked.state && promise && attempt(() => session.host.peek?.(promise))) || tracked;
  const name = state === "fulfilled" ? "value" : state === "rejected" && "reason";
  // Node keeps its own bookkeeping under symbols.
  const fields = promise ? fieldsOf(promise, /^\[/) : [];
  return {
    kind: "promise",
    title: "Promise",
    origin: maker && originOf(maker),
    state: state ?? "state not known",
    entries: [
      ...(name ? [{ name, value }] : []),
      ...fields,
      ...waiters.filter(isVisible).flatMap(rowsOf),
    ],
  };
}

export function microtaskContents(job: Job): Contents {
  const callback = callbackOf(job);
  const calls = job.call
    ? [callRow("resumes", job.call)]
    : callback
      ? [{ name: "calls", value: callback }]
      : [];
  return {
    kind: "microtask",
    title: "microtask",
    origin: labelOf(job),
    // A combinator hears of each promise, and is settled by one of them at most.
    entries: job.method.startsWith("Promise.")
      ? settling(job).map((each) => ({ ...each, name: "reports to" }))
      : [...calls, ...settling(job)],
  };
}
