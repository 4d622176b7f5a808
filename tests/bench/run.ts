// npm run bench [-- fences | book | reader]
import { availableParallelism, cpus } from "node:os";
import { benchmarkBook } from "./book.ts";
import { benchmarkFences } from "./fences.ts";
import { benchmarkReader } from "./reader.ts";

const benchmarks = { fences: benchmarkFences, book: benchmarkBook, reader: benchmarkReader };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
if (!chosen.every((name) => name in benchmarks)) {
  console.error("Usage: npm run bench [-- fences | book | reader]");
  process.exit(2);
}

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, ${process.platform}\n`);
using folders = new DisposableStack();
for (const name of chosen) await benchmarks[name]((remove) => folders.defer(remove));
