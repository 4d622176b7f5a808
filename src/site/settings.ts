export interface SiteSettings {
  /** The origin that the site is served from, for canonical links and the sitemap. */
  site?: string;
  base?: string;
  /** The repository's address, for "Edit this page". */
  repository?: string;
}

/** Where the site is published. Whatever is not set is left out of the pages. */
export function siteSettings(environment: NodeJS.ProcessEnv): SiteSettings {
  const address = (name: string): URL | undefined => {
    const value = environment[name];
    if (!value) return undefined;
    if (/^https?:\/\//.test(value) && URL.canParse(value)) return new URL(value);
    const message = `${name} is "${value}", but must be a whole address that starts with https://.`;
    throw Object.assign(new Error(message), { stack: "" });
  };
  const site = address("SITE_URL");
  const base = (environment.BASE_PATH || site?.pathname || "").replace(/^\/+|\/+$/g, "");
  return {
    site: site?.origin,
    base: base ? `/${base}` : undefined,
    repository: address("REPOSITORY_URL")?.href.replace(/(\.git)?\/?$/, ""),
  };
}
