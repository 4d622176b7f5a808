import { limits } from "../../execute/model.ts";
import { create } from "../../browser/dom.ts";
import type { Ended, Message, Program } from "./protocol.ts";
import runtime from "./worker/main.ts?script-text";

/** A worker that is made from a blob inherits this. Nothing that it allows has a host. */
const policy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

const frameDocument = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${policy}">
<script>
  onmessage = ({ data: { runtime, program }, ports }) => {
    const script = new Blob([runtime], { type: "text/javascript" });
    globalThis.worker = new Worker(URL.createObjectURL(script));
    worker.postMessage(program, ports);
  };
</script>`;

/** A worker that is merely waiting reports its own time-out. One that stays silent is busy. */
const graceSeconds = 1;
/** How long a recorded run has to hand over its steps when it is stopped. */
const handoverMs = 500;

/**
 * Runs a program in a new worker, inside a new frame whose origin is opaque. Removing the frame
 * ends the worker and whatever it left behind. `signal` stops it. A program with orders
 * needs the `recorder`'s script.
 */
export async function runInSandbox(
  program: Program,
  print: (text: string) => void,
  signal: AbortSignal,
  recorder = "",
): Promise<Ended> {
  signal.throwIfAborted();
  const { port1, port2 } = new MessageChannel();
  const frame = create("iframe", { hidden: true, srcdoc: frameDocument });
  frame.sandbox.add("allow-scripts");
  frame.onload = () =>
    frame.contentWindow?.postMessage({ runtime: recorder + runtime, program }, "*", [port2]);
  let deadline: number | undefined;
  let checks: Ended["checks"];
  const held: string[] = [];

  const { promise: ended, resolve, reject } = Promise.withResolvers<Ended>();
  function endLater(ending: Ended["ending"]): void {
    clearTimeout(deadline);
    deadline = window.setTimeout(resolve, (limits.seconds + graceSeconds) * 1000, { ending });
  }
  signal.onabort = (event) => {
    if (!program.orders) return resolve({ ending: { kind: "stopped" } });
    port1.postMessage("stop");
    setTimeout(reject, handoverMs, event);
  };
  port1.onmessage = ({ data }: MessageEvent<Message>) => {
    if (data === "started") endLater({ kind: "timed-out", seconds: limits.seconds, busy: true });
    else if (data === "released") held.shift();
    else if ("held" in data) held.push(data.held);
    else if ("printed" in data) print(data.printed);
    else if ("progress" in data) checks = data.progress;
    else resolve(data);
  };

  endLater({ kind: "crashed", reason: "the browser did not start it" });
  document.body.append(frame);
  try {
    return { ...(await ended), checks };
  } finally {
    clearTimeout(deadline);
    port1.close();
    frame.remove();
    for (const text of held) print(text);
  }
}
