import { stripTypeScriptTypes } from "node:module";
import path from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createHeap } from "../../../examples/closures-as-objects/heap.ts";
import { readChapter } from "../../../src/chapter/read.ts";
import { repository } from "../../support/project.ts";

test("the heap orders falsy and repeated items, and gives undefined once it is empty", async () => {
  const sorts = fc.property(fc.array(fc.integer({ min: -3, max: 3 }), { size: "+1" }), (items) => {
    const heap = createHeap<number>((a, b) => a - b);
    for (const item of items) heap.push(item);
    const sorted = items.toSorted((a, b) => a - b);
    expect([heap.peek(), heap.sorted()]).toEqual([sorted[0], sorted]);
    expect([...items, 0].map(() => heap.pop())).toEqual([...sorted, undefined]);
    expect(heap.size).toBe(0);
  });
  await fc.assert(sorts, { seed: 4, numRuns: 50 });
});

// In V8, deleting and setting one key, or finding the first key after deletes, slows with size.
test("the cache's solution only reads its map to get, and never walks it to evict", async () => {
  const chapter = await readChapter(path.join(repository, "content/closures-as-objects.mdx"), true);
  const { solution } = chapter.exercises.find(({ name }) => name === "lru-cache");
  const used = [];
  function WatchedMap() {
    return new Proxy(new Map(), {
      get: (map, key) => {
        if (key === "size") return map.size;
        used.push(key);
        return map[key].bind(map);
      },
    });
  }
  const code = stripTypeScriptTypes(solution.code).replace("export function", "return function");
  const cache = new Function("Map", code)(WatchedMap)(100);
  for (let key = 0; key < 100; key++) cache.set(key, key);

  used.length = 0;
  expect(cache.get(0)).toBe(0);
  expect(used.splice(0)).toEqual(["get"]);
  cache.set(100, 100);
  expect(used).toEqual(["get", "set", "delete"]);
  expect(cache.get(1)).toBeUndefined();
});
