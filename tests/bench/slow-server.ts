import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";

/** Lighthouse's Slow 4G. */
export const slow4g = { bytesPerSecond: 1_600_000 / 8, latency: 150 };
const packet = 8192;
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
};

/** Serves a site gzipped, through one slow line. A browser's own throttle misses its workers. */
export async function slowServer(folder) {
  const line = { isSlow: false, sent: 0, freeAt: 0 };
  const zipped = new Map();
  const server = createServer(async (request, response) => {
    const file = path.join(
      folder,
      new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html"),
    );
    if (!existsSync(file)) return response.writeHead(404).end();
    const body = zipped.getOrInsertComputed(file, () => gzipSync(readFileSync(file)));
    if (line.isSlow) await pause(slow4g.latency);
    const type = types[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(200, {
      "Content-Type": type,
      "Content-Encoding": "gzip",
      "Cache-Control": "max-age=600",
    });
    for (let at = 0; at < body.length; at += packet) {
      const part = body.subarray(at, at + packet);
      if (line.isSlow) {
        // The small allowance keeps a late timer from slowing the line.
        line.freeAt =
          Math.max(line.freeAt, performance.now() - 20) +
          (part.length / slow4g.bytesPerSecond) * 1000;
        await pause(Math.max(0, line.freeAt - performance.now()));
      }
      line.sent += part.length;
      response.write(part);
    }
    response.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { line, url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
