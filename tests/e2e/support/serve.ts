import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { siteSettings } from "../../../src/site/settings.ts";

const { SITE_DIR, SKIP_BUILD, PORT = 0 } = process.env;

export const published = {
  SITE_URL: "https://example.com/some/book/",
  REPOSITORY_URL: "https://example.com/source",
};

/** SITE_DIR names an existing build, which was made with the settings in the environment. */
export const sites = {
  root: { folder: SITE_DIR ?? ".astro/e2e/root", settings: SITE_DIR ? process.env : {} },
  "sub-path": { folder: ".astro/e2e/sub-path", settings: published },
};

function digestOfSources() {
  const digest = createHash("sha256");
  const patterns = ["{bin,src,content}/**", "astro.config.*", "package*.json"];
  for (const file of fs.globSync(patterns).sort()) {
    if (fs.statSync(file).isFile()) digest.update(file).update(fs.readFileSync(file));
  }
  return digest.digest("hex");
}

/** Builds a site, unless its last build was of the same sources. */
export function build({ folder, settings }) {
  if (SITE_DIR || SKIP_BUILD) {
    if (fs.existsSync(`${folder}/index.html`)) return;
    throw new Error(`${folder} holds no built site. Build it, or unset SITE_DIR and SKIP_BUILD.`);
  }
  const stamp = `${folder}/.built-from-${digestOfSources()}`;
  if (fs.existsSync(stamp)) return;
  fs.rmSync(folder, { recursive: true, force: true });
  const env = { ...process.env, SITE_URL: "", BASE_PATH: "", REPOSITORY_URL: "", ...settings };
  const args = ["scripts/astro.js", "build", "--outDir", folder];
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`The site did not build:\n${stderr}`);
  fs.writeFileSync(stamp, "");
}

/** Plain files and no special headers, as on any static host. Nothing answers outside the base. */
export async function startServer({ folder, settings }, port = PORT) {
  const base = `${siteSettings(settings).base ?? ""}/`;
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  await once(server.listen(Number(port), "127.0.0.1").unref(), "listening");
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { address: `http://127.0.0.1:${server.address().port}${base}`, stop };
}

export const serve = async (site, port) => (await startServer(site, port)).address;

/** Playwright's global set-up. The workers read the addresses when they load the config. */
export default async function serveBothSites() {
  process.env.ROOT_SITE = await serve(sites.root);
  process.env.SUB_PATH_SITE = await serve(sites["sub-path"], 0);
}
