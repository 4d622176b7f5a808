import fs from "node:fs";
import path from "node:path";

const maxBytes = 100 * 2 ** 20;
const blockBytes = 4096;

/**
 * Keeps a folder below a size, by removing the files that have gone unused for longest.
 *
 * Measuring the folder on every write would be slow. So a counter file grows by a byte for each
 * block written, whichever process wrote it, and the folder is measured only once that is too long.
 */
export function evictOverLimit(folder: string, written: number, limit = maxBytes): void {
  const counter = path.join(folder, "tally");
  const counted = fs.statSync(counter, { throwIfNoEntry: false })?.size ?? Infinity;
  if ((counted + blocks(written)) * blockBytes <= limit) {
    fs.appendFileSync(counter, Buffer.alloc(blocks(written)));
    return;
  }

  // Leaving a quarter free delays the next scan.
  const keepBlocks = (limit / blockBytes) * 0.75;
  let seen = 0;
  let kept = 0;
  for (const { file, size } of newestFirst(folder)) {
    if (file === counter) continue;
    seen += blocks(size);
    if (seen <= keepBlocks) kept = seen;
    else fs.rmSync(file, { force: true });
  }
  fs.writeFileSync(counter, Buffer.alloc(kept));
}

function blocks(bytes: number): number {
  return Math.ceil(bytes / blockBytes);
}

function newestFirst(folder: string): { file: string; size: number }[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .flatMap((name) => {
      const file = path.join(folder, name);
      // Another run may be removing files too.
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() ? { file, size: stats.size, used: stats.mtimeMs } : [];
    })
    .sort((a, b) => b.used - a.used);
}
