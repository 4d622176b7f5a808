// A session with the thread's own debugger. It answers at once, and its pauses are plain callbacks.
import { Session, type Runtime } from "node:inspector";
import { types } from "node:util";

/** The value of a variable that exists, but has not been given one yet. */
export const unset = Symbol("unset");

export const session = new Session();
session.connect();

export function post<Result>(method: string, parameters?: object): Result {
  let answer: { error: Error | null; result: unknown } | undefined;
  session.post(method, parameters, (error, result) => (answer = { error, result }));
  if (!answer || answer.error) throw answer?.error ?? new Error(`${method} gave no answer`);
  return answer.result as Result;
}

// The protocol speaks of objects by handles. Both sides can reach this tray, and pass them over it.
const tray: { value?: unknown } = {};
Reflect.set(globalThis, "tray", tray);
const trayId = post<Runtime.EvaluateReturnType>("Runtime.evaluate", { expression: "tray" }).result
  .objectId;
Reflect.deleteProperty(globalThis, "tray");
const objectGroup = "step";

function onTray(functionDeclaration: string, values: object[] = []): Runtime.RemoteObject {
  const call = { objectId: trayId, functionDeclaration, arguments: values, objectGroup };
  return post<Runtime.CallFunctionOnReturnType>("Runtime.callFunctionOn", call).result;
}

export function valueOf(remote: Runtime.RemoteObject): unknown {
  const { objectId, unserializableValue, value } = remote;
  if (!objectId && !unserializableValue) return value;
  onTray("function (value) { this.value = value }", [{ objectId, unserializableValue }]);
  return tray.value;
}

export interface Properties {
  own: Runtime.PropertyDescriptor[];
  /** The engine's own, such as [[Scopes]]. */
  internal: Map<string, Runtime.RemoteObject | undefined>;
  private: { name: string; value?: Runtime.RemoteObject }[];
}

export function propertiesOf({ objectId }: Runtime.RemoteObject, skipIndexes = false): Properties {
  const found = post<
    Runtime.GetPropertiesReturnType & { privateProperties?: Properties["private"] }
  >("Runtime.getProperties", {
    objectId,
    ownProperties: true,
    nonIndexedPropertiesOnly: skipIndexes,
  });
  return {
    own: found.result,
    internal: new Map(found.internalProperties?.map(({ name, value }) => [name, value])),
    private: found.privateProperties ?? [],
  };
}

/** What the language does not show of an object. */
export function secretsOf(value: object): Properties {
  // V8 would call the traps of a proxy from which the object inherits.
  for (let link = value; link && !types.isProxy(value); link = Object.getPrototypeOf(link)) {
    if (types.isProxy(link)) return { own: [], internal: new Map(), private: [] };
  }
  tray.value = value;
  return propertiesOf(onTray("function () { return this.value }"), true);
}

export function stateOf(generator: object): "suspended" | "running" | "closed" {
  return secretsOf(generator).internal.get("[[GeneratorState]]")?.value;
}

export function variablesOf(scope: Runtime.RemoteObject): Map<string, unknown> {
  const { own } = propertiesOf(scope);
  return new Map(own.map(({ name, value }) => [name, value ? valueOf(value) : unset]));
}

/** Lets go of every handle, so that the recorder keeps nothing alive. */
export function release(): void {
  tray.value = undefined;
  post("Runtime.releaseObjectGroup", { objectGroup });
}
