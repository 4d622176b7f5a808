import { isPastFailure, limits, secondsAfterFailure } from "../../execute/model.ts";
import type { Ended, Message } from "./protocol.ts";

/** A worker that is merely waiting reports its own time-out. One that stays silent is busy. */
const graceSeconds = 1;
const maxBytes = limits.outputMegabytes * 2 ** 20;
/** The outbox batches its prints, so a run sends a few thousand messages at most. */
const maxMessages = 50_000;

/**
 * Passes on what a sandbox prints until the run ends, or `signal` stops it. The reader's
 * code shares a realm with the sandbox's own limits and can undo them, so they are kept here too.
 */
export async function supervise(
  port: MessagePort,
  print: (text: string) => void,
  signal: AbortSignal,
): Promise<Ended> {
  const { promise: ended, resolve } = Promise.withResolvers<Ended>();
  const held: string[] = [];
  let heldLength = 0;
  let checks: Ended["checks"];
  let bytesLeft = maxBytes;
  let messagesLeft = maxMessages;
  let hasStarted = false;
  let lastChecks: ReturnType<typeof setTimeout> | undefined;
  let deadline = endLater({ kind: "crashed", reason: "the browser did not start it" });

  function end(how: Ended): void {
    port.onmessage = null;
    resolve(how);
  }
  function endLater(ending: Ended["ending"]): ReturnType<typeof setTimeout> {
    return setTimeout(() => end({ ending }), (limits.seconds + graceSeconds) * 1000);
  }
  function printWithinLimit(text: string): void {
    if (bytesLeft < 0) return;
    const shown = text.slice(0, bytesLeft + 1);
    bytesLeft -= new TextEncoder().encode(shown).length;
    print(shown);
  }
  function receive(message: Message): void {
    if (message === "started") {
      if (hasStarted) return;
      hasStarted = true;
      clearTimeout(deadline);
      deadline = endLater({ kind: "timed-out", seconds: limits.seconds, busy: true });
    } else if (message === "released") {
      heldLength -= held.shift()?.length ?? 0;
    } else if ("held" in message) {
      const text = message.held.slice(0, maxBytes - heldLength);
      heldLength += text.length;
      held.push(text);
    } else if ("printed" in message) {
      // One more message may follow the limit: the ending, with the steps of a recorded run.
      if (bytesLeft < 0) return end({ ending: { kind: "too-much-output" } });
      printWithinLimit(message.printed);
    } else if ("progress" in message) {
      checks = message.progress;
      if (!isPastFailure(checks)) return;
      const ending = { kind: "timed-out", seconds: secondsAfterFailure, busy: true } as const;
      lastChecks ??= setTimeout(() => end({ ending }), secondsAfterFailure * 1000);
    } else if (typeof message.ending.kind === "string") {
      end(message);
    }
  }

  port.onmessage = ({ data }: MessageEvent<Message>) => {
    if (messagesLeft-- <= 0) return end({ ending: { kind: "too-much-output" } });
    try {
      receive(data);
    } catch {
      end({ ending: { kind: "crashed", reason: "it sent a message that the page cannot read" } });
    }
  };
  signal.addEventListener("abort", () => end({ ending: { kind: "stopped" } }));
  try {
    const how = { ...(await ended), checks };
    return bytesLeft < 0 ? { ...how, ending: { kind: "too-much-output" } } : how;
  } finally {
    clearTimeout(deadline);
    clearTimeout(lastChecks);
    port.close();
    for (const text of held) printWithinLimit(text);
  }
}
