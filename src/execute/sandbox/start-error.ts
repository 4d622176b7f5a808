/** The process that runs examples never came up, so no example is to blame. */
export class StartError extends Error {
  constructor(runtime: string, reason: string) {
    super(
      `Examples cannot be run, because ${runtime} did not start: ${reason}\n` +
        "Check that it runs on this machine, and that the limits on processes and memory leave room for it.",
    );
  }
}
