import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/project.ts";

const rows = [
  ["site"],
  ["integration", "cli"],
  ["playground", "report"],
  ["saved", "runner"],
  ["diagram"],
  ["execute"],
  ["trace"],
  ["chapter", "exercise", "browser"],
];
const folderOf = (file) => file.split("/")[0];
const rowOf = (file) => rows.findIndex((row) => row.includes(folderOf(file)));

const source = path.join(repository, "src");
const imports = new Map(
  globSync("**/*.{ts,astro}", { cwd: source }).map((found) => {
    const file = found.replaceAll(path.sep, "/");
    const text = readFileSync(path.join(source, file), "utf8");
    const specifiers = text.matchAll(/(?:from|import\(?) ?"(\.\.?\/[^"?]+)/g);
    const targets = [...specifiers].map(([, each]) => path.posix.join(file, "..", each));
    return [file, targets.filter((target) => !target.startsWith(".."))];
  }),
);

test("each folder imports only from the rows below its own", () => {
  const upwards = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => folderOf(target) !== folderOf(file) && rowOf(target) <= rowOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(imports.get("cli/main.ts")).toContain("cli/commands.ts");
  expect(upwards).toEqual([]);
  expect([...imports.keys()].filter((file) => rowOf(file) < 0)).toEqual([]);
});

test("no file imports itself by way of others, even for a type", () => {
  const inRings = [...imports.keys()].filter((file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(file);
  });
  expect(inRings).toEqual([]);
});
