import { limits } from "../../../execute/model.ts";
import type { CheckResult } from "../../../exercise/host.ts";
import type { Ended, Message } from "../protocol.ts";

// Taken now, before the sandbox or the reader's code replaces them.
const { setTimeout } = globalThis;
const { now } = Date;

/** A busy worker runs no timer, so what is held back may never be sent. Few runs print this often. */
const unbatchedPrints = 2000;
const batchMs = 20;
/** Held text is not final, and "Promise { 1 }" is shorter than what stands in for it. */
const maxHeldLength = 3 * limits.outputMegabytes * 2 ** 20;

/** Sends what a program prints, no faster than the page can take it, and then how it ended. */
export class Outbox {
  /** Gives the steps of a run that is being recorded. */
  recorded?: () => Ended["recorded"];
  readonly #port: MessagePort;
  #batch = "";
  #prints = 0;
  #holds = 0;
  #releases = 0;
  #heldLength = 0;
  #bytesLeft = limits.outputMegabytes * 2 ** 20;
  #sentAt = 0;
  #hasEnded = false;

  constructor(port: MessagePort) {
    this.#port = port;
  }

  print(text: string): void {
    if (this.#hasEnded || text === "") return;
    const opensBatch = this.#batch === "";
    this.#batch += text;
    this.#prints++;
    const isDue = this.#prints <= unbatchedPrints || now() - this.#sentAt >= batchMs;
    if (isDue || this.#batch.length > this.#bytesLeft) return this.#flush();
    if (opensBatch) setTimeout(() => this.#flush(), batchMs);
  }

  /** Announces a print that must wait, in case the program never again lets a microtask run. */
  hold(text: string): void {
    this.#holds++;
    if (this.#holds <= unbatchedPrints) this.#send({ held: text.slice(0, this.#bytesLeft) });
    this.#heldLength += text.length;
    if (this.#heldLength > maxHeldLength) this.end({ ending: { kind: "too-much-output" } });
  }

  /** Prints the final text of the oldest print that was held. */
  release(text: string): void {
    this.#releases++;
    if (this.#releases <= unbatchedPrints) this.#send("released");
    this.print(text);
  }

  reportChecks(progress: CheckResult[]): void {
    this.#flush();
    this.#send({ progress });
  }

  /** Only the first ending counts, and nothing is sent after it. */
  end(ended: Ended): void {
    this.#flush();
    this.#send({ ...ended, recorded: this.recorded?.() });
    this.#hasEnded = true;
  }

  #flush(): void {
    if (this.#batch === "") return;
    const printed = this.#batch.slice(0, this.#bytesLeft + 1);
    this.#batch = "";
    this.#sentAt = now();
    this.#bytesLeft -= new TextEncoder().encode(printed).length;
    this.#send({ printed });
    if (this.#bytesLeft < 0) this.end({ ending: { kind: "too-much-output" } });
  }

  #send(message: Message): void {
    if (!this.#hasEnded) this.#port.postMessage(message);
  }
}
