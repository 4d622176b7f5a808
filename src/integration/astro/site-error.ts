/** A mistake in the site's content or configuration. Astro prints the stack, so it has none. */
export class SiteError extends Error {
  override stack = "";
}
