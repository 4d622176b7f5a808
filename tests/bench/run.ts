// npm run bench [-- fences | book [--beside <commit>] | reader]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchmarkBook } from "./book.ts";
import { benchmarkFences } from "./fences.ts";
import { benchmarkReader } from "./reader.ts";

const benchmarks = { fences: benchmarkFences, book: benchmarkBook, reader: benchmarkReader };
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { beside: { type: "string" } },
});
const chosen = positionals.length > 0 ? positionals : Object.keys(benchmarks);
if (!chosen.every((name) => name in benchmarks)) {
  console.error("Usage: npm run bench [-- fences | book [--beside <commit>] | reader]");
  process.exit(2);
}

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, ${process.platform}\n`);
using folders = new DisposableStack();
for (const name of chosen) await benchmarks[name]((remove) => folders.defer(remove), values);
