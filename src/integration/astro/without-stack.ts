/** The fault is in the site, so where we noticed it would only distract. */
export function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
