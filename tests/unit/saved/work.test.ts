import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { allEntries, replaceAll } from "../../../src/saved/entries.ts";
import { load, save, setAside } from "../../../src/saved/storage.ts";
import { conflicts, merge, readWorkFile, writeWorkFile } from "../../../src/saved/work-file.ts";

const entry = (fields) => JSON.stringify({ version: 1, ...fields });
const edit = (code) => ({ edit: { code, revision: "0" } });
const entries = (table) => new Map(Object.entries(table));
const fileOf = (work, unread = {}) =>
  JSON.stringify({ format: "which-outputs-work", version: 1, work, unread });
const importFile = (text) => replaceAll(merge(allEntries(), readWorkFile(text).entries));

class Storage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, text) {
    this[key] = text;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

beforeEach(() => {
  vi.stubGlobal("localStorage", new Storage());
  vi.stubGlobal("dispatchEvent", () => {});
});

// The releases' own code wrote both fixtures. Never change them.
test("what the first release stored opens whole, and survives a review", () => {
  const stored = JSON.parse(readFileSync("tests/fixtures/saved-work-1.json", "utf8"));
  Object.assign(localStorage, stored);
  expect(allEntries().size).toBeGreaterThan(3);
  for (const [address, text] of allEntries()) {
    const review = { box: 1, at: 5 };
    expect(save(address, { review })).toBe("saved");
    expect({ version: 1, ...load(address) }).toEqual({ ...JSON.parse(text), review });
  }
});

test("what the second release exported opens whole, and exports as it came", () => {
  const file = readFileSync("tests/fixtures/exported-work-1.json", "utf8");
  importFile(file);
  expect(load("closures/which-drink").guess.right).toBe(false);
  expect(load("playground/draft").edit.code).toBe("// my draft");
  expect(JSON.parse(writeWorkFile(allEntries()))).toEqual(JSON.parse(file));
});

test("every field travels in an export", () => {
  save("a", { read: true });
  save("a/b", { seenAt: 3, review: { box: 2, at: 7 }, guess: { choice: "c", right: true } });
  save("playground/draft", { edit: { code: "1", revision: "", filetype: "js" } });
  expect(readWorkFile(writeWorkFile(allEntries()))).toEqual({ entries: allEntries(), unread: 0 });
});

test("a merge keeps the later review, whichever side wins", () => {
  const early = entries({ "a/b": entry({ review: { box: 3, at: 1 }, solved: true }) });
  const late = entries({ "a/b": entry({ review: { box: 0, at: 2 } }) });
  for (const merged of [merge(early, late), merge(late, early)]) {
    expect(JSON.parse(merged.get("a/b"))).toMatchObject({ review: { box: 0 }, solved: true });
  }
});

test.each(['{"version":2,"drafts":[]}', "{oops", entry({ review: { box: "1" } })])(
  "an imported entry that cannot be read blocks no saving, and is not lost: %s",
  (text) => {
    save("playground/draft", edit("mine"));
    const file = fileOf({}, { "playground/draft": text, "a/b": text });
    expect(readWorkFile(file).unread).toBe(2);
    expect(conflicts(allEntries(), readWorkFile(file).entries)).toEqual([]);
    importFile(file);
    importFile(file);
    expect(load("playground/draft").edit.code).toBe("mine");
    expect([save("playground/draft", edit("1")), save("a/b", edit("2"))]).toEqual([
      "saved",
      "saved",
    ]);
    expect(Object.values(JSON.parse(writeWorkFile(allEntries())).unread)).toEqual([text, text]);
  },
);

test("an entry that the exporting release could not read is used if this one can", () => {
  importFile(fileOf({}, { "a/b:unreadable": entry(edit("found")) }));
  expect(load("a/b").edit.code).toBe("found");
});

test("a newer edition's entry stops saving until it is set aside, beside any earlier one", () => {
  localStorage["which-outputs:a/b"] = '{"version":2}';
  localStorage["which-outputs:a/b:unreadable"] = "{";
  expect(save("a/b", edit("mine"))).toBe("newer");
  setAside("a/b");
  expect(save("a/b", edit("mine"))).toBe("saved");
  expect([...allEntries().values()].sort()).toEqual(["{", entry(edit("mine")), '{"version":2}']);
});
