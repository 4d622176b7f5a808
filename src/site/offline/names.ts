export const workerFile = "service-worker.js";

/** Stands in the home page until the build has finished, and its size is known. */
export const sizePlaceholder = "(size unknown)";

/** Names the cache and the worker's channel. Two books on one origin have different scopes. */
export function storeName(scope: string): string {
  return `which-outputs:${new URL(scope).pathname}`;
}

/** What the worker broadcasts while it downloads an edition. */
export type DownloadNews = { fraction: number } | { failure: "storage" | "network" };
