// The globals that a worker lacks, and that code written for Node or for a web page expects.
import type { Printer } from "../console/printer.ts";
import { namedByKey } from "./names.ts";
import type { Outbox } from "./outbox.ts";

export function imitateNode(outbox: Outbox, printer: Printer): void {
  const decoder = new TextDecoder();
  const stream = {
    write(chunk: string | Uint8Array): boolean {
      const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      printer.print(() => text);
      return true;
    },
  };
  const process = {
    env: {},
    stdout: stream,
    stderr: stream,
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]): void =>
      queueMicrotask(() => callback(...args)),
    exit(status = 0): void {
      printer.close("", () => outbox.end({ ending: { kind: "exited", status } }));
    },
  };
  Object.assign(globalThis, { process, global: globalThis });

  // Node has none of these, and they would get around the outbox's limits or end the run unseen.
  for (const name of ["postMessage", "close", "Worker"]) Reflect.deleteProperty(globalThis, name);
}

/** For the playground's JavaScript, most of which was written for a browser's console. */
export function imitateWindow(printer: Printer): void {
  function alert(...message: unknown[]): void {
    const text = message.length > 0 ? `${message[0]}` : "";
    printer.print(() => `${text}\n`);
  }
  let name = "";
  Object.assign(globalThis, { window: globalThis, length: 0 }, namedByKey({ alert }));
  Object.defineProperties(globalThis, {
    // A window's name is always a string, even after `var name = 1`.
    name: { get: () => name, set: (value) => (name = `${value}`), configurable: true },
    [Symbol.toStringTag]: { value: "Window", configurable: true },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => "Window {…}", configurable: true },
  });
  // A worker has it, but no frame is ever drawn.
  Reflect.deleteProperty(globalThis, "requestAnimationFrame");
}
