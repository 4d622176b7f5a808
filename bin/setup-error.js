/** Something that we need cannot be had on this machine. The message gives the cause and the cure. */
export class SetupError extends Error {
  /** @param {string} message */
  constructor(message) {
    super(message);
    // The cause is outside our code, so a stack trace would only distract.
    this.stack = "";
  }
}
