import { create } from "../../browser/dom.ts";
import type { Ended, Program } from "./protocol.ts";
import { supervise } from "./supervise.ts";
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

/** How long a recorded run has to hand over its steps when it is stopped. */
const handoverMs = 500;

/**
 * Runs a program in a new worker, inside a new frame whose origin is opaque. Removing the frame
 * ends the worker and whatever it left behind. `signal` stops it. A run that is recorded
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

  const givenUp = new AbortController();
  signal.onabort = () => {
    if (!program.recording) return givenUp.abort();
    port1.postMessage("stop");
    setTimeout(() => givenUp.abort(), handoverMs);
  };
  document.body.append(frame);
  try {
    return await supervise(port1, print, givenUp.signal);
  } finally {
    frame.remove();
  }
}
