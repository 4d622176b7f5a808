import { spawnSync } from "node:child_process";
import { globSync, statSync } from "node:fs";
import serveBothSites, { builds } from "../e2e/serve.ts";

const inputs = ["{src,content}/**", "astro.config.*", "package-lock.json"];
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Serves the build that `npm test` leaves behind, after making it anew if it is out of date. */
export async function serveSite() {
  // The search index is the last thing that a build writes.
  const builtAt = changedAt(`${builds.root}/pagefind/pagefind.js`);
  const isCurrent = globSync(inputs).every((file) => changedAt(file) < builtAt);
  if (!isCurrent && !process.env.SKIP_BUILD) {
    console.log("Building the site…");
    const env = { ...process.env, SITE_URL: "", BASE_PATH: "", REPOSITORY_URL: "" };
    const args = ["scripts/astro.js", "build", "--outDir", builds.root];
    const { status } = spawnSync(process.execPath, args, {
      env,
      stdio: ["ignore", "ignore", "inherit"],
    });
    if (status !== 0) process.exit(1);
  }
  process.env.SKIP_BUILD = "1";
  await serveBothSites();
  return process.env.ROOT_SITE;
}
