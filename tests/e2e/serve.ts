import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

export const published = {
  SITE_URL: "https://example.com/some/book/",
  REPOSITORY_URL: "https://example.com/source",
};
export const builds = { root: ".astro/e2e/root", subPath: ".astro/e2e/sub-path" };

async function serve(folder, base, settings) {
  if (!process.env.SKIP_BUILD) {
    const unset = { SITE_URL: "", BASE_PATH: "", REPOSITORY_URL: "" };
    execFileSync(process.execPath, ["scripts/astro.js", "build", "--outDir", folder], {
      env: { ...process.env, ...unset, ...settings },
    });
  }
  // Plain files and no special headers, as on any static host. Nothing answers outside the base.
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}${base}` };
}

export default async function serveBothSites() {
  const root = await serve(builds.root, "/", {});
  const subPath = await serve(builds.subPath, new URL(published.SITE_URL).pathname, published);
  process.env.ROOT_SITE = root.url;
  process.env.SUB_PATH_SITE = subPath.url;
  return () => [root, subPath].forEach(({ server }) => server.close());
}
