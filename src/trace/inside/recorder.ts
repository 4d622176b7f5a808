// Runs in the example's thread, before the example. It stops wherever V8 can in the fence's code.
import { fstatSync } from "node:fs";
import type { Debugger, Runtime } from "node:inspector";
import { parentPort } from "node:worker_threads";
import { mostSteps, type Refusal, type Step } from "../model.ts";
import { additions, hook, type Observed } from "../plan.ts";
import { Refused } from "./closures.ts";
import type { Entry } from "./entries.ts";
import { ownScope, remember, type Call } from "./held.ts";
import { noteInnermostCall } from "./identities.ts";
import { post, release, session, valueOf, variablesOf } from "./inspector.ts";
import { identify, ofCall } from "./scopes.ts";
import { entry, noteScript, positionOf } from "./scripts.ts";
import { snapshot } from "./snapshot.ts";

/** Stops at which nothing has changed are not steps, but they too must come to an end. */
const mostStops = mostSteps * 10;

const steps: Step[] = [];
const outputStart = fstatSync(1).size;
const lastLines = new WeakMap<object, number>();
let stops = 0;
let refusal: Refusal | undefined;

function setBreakpoints(scriptId: string): void {
  const start = { scriptId, lineNumber: 0, columnNumber: 0 };
  const { locations } = post<Debugger.GetPossibleBreakpointsReturnType>(
    "Debugger.getPossibleBreakpoints",
    { start },
  );
  const places = new Map<string, Debugger.Location>();
  for (const { type, ...location } of locations) {
    const { line, inAddition = "return " } = positionOf(location) ?? {};
    // An arrow function's body has been given a `return`, and that is where it starts and ends.
    const isAuthors = inAddition.startsWith("return ") || type === "return";
    if (line && isAuthors) places.set(JSON.stringify(location), location);
  }
  for (const location of places.values()) post("Debugger.setBreakpoint", { location });
}

/** Nothing, if the frame is not the author's or has yet to reach its body. */
function callOf({ location, scopeChain, functionName }: Debugger.CallFrame): Call | undefined {
  const position = positionOf(location);
  if (!position?.line) return undefined;
  // While a class's static fields are set, V8 lists no scopes for the code around the class.
  if (scopeChain.length === 0) return { name: functionName, position, scopes: [] };
  const visible = scopeChain.filter(({ type }) => type !== "global");
  const chain = visible.map(({ object }) => variablesOf(object));
  const ownLength = visible.findIndex(({ type }) => type === "local" || type === "module") + 1;
  const own = identify(chain.slice(0, ownLength));
  if (!own.some(({ site }) => site.kind === "call" || site.kind === "module")) return undefined;
  // V8 guesses at a name for a function that has none, and may take a marker's.
  const name = functionName.includes(hook) ? "" : functionName;
  return { name, position, scopes: ofCall(identify(chain), position) };
}

function onPause({ callFrames, reason, data }: Debugger.PausedEventDataType): void {
  const [top] = callFrames;
  if (!top || !callFrames.some(({ location }) => positionOf(location))) return;
  const calls = callFrames.map(callOf);
  const stack = calls.flatMap((call) => call ?? []).reverse();
  remember(stack);

  const [call] = calls;
  const position = positionOf(top.location);
  const own = call && ownScope(call);
  // V8 runs the initialisers of a class's fields in a function with a name such as "<static_…>".
  const isField = top.functionName.startsWith("<") && !top.returnValue;
  if (position?.url !== entry || !(call || isField) || (top.returnValue && !own)) return;
  if (own) noteInnermostCall(own.identity);

  const frame = own?.identity ?? steps;
  // V8 returns from the last line of a long expression, which may be a branch that was not taken.
  const returnsEarly = top.returnValue && position.offset + 1 !== own?.site.end;
  const line = (returnsEarly && lastLines.get(frame)) || position.line;
  // A callback that is written on its caller's line goes on with that line.
  const caller = stack.at(-2);
  const isInline = caller?.position.line === line && ownScope(caller)?.site !== own?.site;
  const isNewLine = lastLines.get(frame) !== line && !isInline;
  lastLines.set(frame, line);
  if (reason === "exception" || reason === "promiseRejection") {
    add("throw", line, stack, ["throws", valueOf(data as Runtime.RemoteObject)]);
  } else if (top.returnValue) {
    const value = valueOf(top.returnValue);
    add("return", line, stack, value === undefined ? undefined : ["returns", value]);
  } else {
    add(isNewLine ? "start" : "continue", line, stack);
  }
  if (steps.length >= mostSteps || ++stops > mostStops) {
    const reason = `The run has more than ${mostSteps} steps, too many to trace. Use fewer turns of a loop, less data or fewer calls; move set-up to a block that this one imports; or trace a smaller example beside it.`;
    throw new Refused({ reason, line });
  }
}

function add(event: Step["event"], line: number | undefined, stack: Call[], result?: Entry): void {
  const step = {
    event,
    line,
    ...snapshot(stack, result),
    printed: fstatSync(1).size - outputStart,
  };
  const isRepeat = JSON.stringify({ ...steps.at(-1), event }) === JSON.stringify(step);
  if (event !== "continue" || !isRepeat) steps.push(step);
}

/** Whatever goes wrong here, the example runs on undisturbed. */
function guarded(work: () => void): void {
  if (refusal) return;
  try {
    work();
    release();
  } catch (error) {
    const reason = `The recorder failed (${String(error)}). If the example replaces something built in, remove "trace".`;
    refusal = error instanceof Refused ? error.refusal : { reason };
    post("Debugger.disable");
  }
}

Function.prototype.toString = new Proxy(Function.prototype.toString, {
  apply: (source, self) => (Reflect.apply(source, self, []) as string).replace(additions, ""),
});

session.on("Debugger.scriptParsed", ({ params }) => {
  noteScript(params);
  if (params.url === entry) guarded(() => setBreakpoints(params.scriptId));
});
session.on("Debugger.paused", ({ params }) => guarded(() => onPause(params)));
post("Debugger.enable");
post("Debugger.setPauseOnExceptions", { state: "all" });

process.on("exit", () => {
  guarded(() => {
    post("Debugger.setSkipAllPauses", { skip: true });
    add("end", undefined, []);
  });
  parentPort?.postMessage({ observed: (refusal ?? { steps }) satisfies Observed });
});
