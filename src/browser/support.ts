/** Iterator helpers are the newest feature that the site's scripts use. */
export const isBrowserTooOld = !globalThis.Iterator?.prototype.toArray;

export const supportedBrowsers =
  "This browser is too old to run the book’s code. Use Chrome or Edge 122, Firefox 131, Safari 18.4, or anything newer.";

/** What to tell the reader when `what`, such as "The stepper", fails to load or to start. */
export function loadFailure(what: string): string {
  if (isBrowserTooOld) return supportedBrowsers;
  return `${what} could not be loaded. Check your connection, then reload the page.`;
}
