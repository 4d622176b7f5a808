/** A wrong call, as opposed to a problem in the input. */
export class UsageError extends Error {}
