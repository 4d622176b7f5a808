import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { format } from "node:util";
import { parse } from "acorn";
import { API } from "typescript-native/async";
import { expect } from "vitest";
import { compile } from "../../../src/execute/compile/compile.ts";
import { erase } from "../../../src/execute/compile/erase.ts";
import { link } from "../../../src/runner/compile/link.ts";
import { hooksName } from "../../../src/runner/sandbox/protocol.ts";
import { generatedPrograms } from "./generated-typescript.ts";

const AsyncFunction = (async () => {}).constructor;

/** What a script prints, and the kind of error that ends it. */
async function outputOf(script) {
  const lines = [];
  const console = { log: (...values) => lines.push(format(...values)) };
  const hooks = { thrown: (value) => value, caught() {} };
  try {
    // A function's body can have no exports. The programs have only lists of them.
    const { body } = parse(script, { ecmaVersion: "latest", sourceType: "module" });
    const statements = body.filter(({ type }) => type !== "ExportNamedDeclaration");
    const text = statements.map(({ start, end }) => script.slice(start, end)).join("\n;");
    await new AsyncFunction("console", hooksName, `"use strict";${text}`)(console, hooks);
  } catch (error) {
    if (error.name === "SyntaxError") return "refused";
    lines.push(error.name);
  }
  return lines.join("\n");
}

export async function outputInPage(code) {
  const { scripts } = await link({ "c/a.ts": code }, "c/a.ts");
  return scripts ? outputOf(scripts[0].parts.join("")) : "refused";
}

/** The page and the build share their eraser, so both are also held to TypeScript's own output. */
export async function expectSameOutputs(count, seed) {
  await using api = new API({});
  const programs = generatedPrograms(count, seed);
  let ran = 0;
  for (const code of programs) {
    // The build stops at a syntax error, before it compiles.
    const { diagnostics } = await api.transpileModule(code, { reportDiagnostics: true });
    if (diagnostics?.length) continue;
    const compiled = await outputOf((await compile(api, code, true)).script);
    const build = await outputOf((await compile(api, code, false)).script);
    const page = await outputInPage(code);
    expect.soft({ page, build }, code).toEqual({ page: compiled, build: compiled });
    if (compiled !== "refused") ran++;
  }
  expect(ran).toBeGreaterThan(count * 0.8);
  expect(programs.filter(erase).length).toBeGreaterThan(count * 0.2);
}

/** Then a function's source prints as in plain Node, and no reader waits for TypeScript needlessly. */
export function expectErasedAsInNode(files) {
  expect(files.length).toBeGreaterThan(20);
  const withPlainSpaces = (text) => text?.replace(/[^\S\n]/g, " ");
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    expect.soft(withPlainSpaces(erase(code)?.script), file).toBe(withPlainSpaces(inNode(code)));
  }
}

function inNode(code) {
  try {
    const script = stripTypeScriptTypes(code);
    // Node leaves decorators in, though it cannot run them.
    parse(script, { ecmaVersion: "latest", sourceType: "module" });
    return script;
  } catch {
    return undefined;
  }
}
