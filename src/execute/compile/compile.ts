import { SourceMap, type SourceMapPayload } from "node:module";
import { API, ModuleDetectionKind, ModuleKind, ScriptTarget } from "typescript-native/async";
import type { Position } from "../../chapter/model.ts";
import { importEquals } from "../link/imports.ts";
import { erase } from "./erase.ts";

export interface Compiled {
  script: string;
  /** Present when the compiler rewrote the code. Erasing types keeps every line and column. */
  map?: SourceMap;
}

/** Erases the types as plain `node` does, and calls on the compiler only where Node cannot cope. */
export async function compile(
  api: API,
  code: string,
  importsTypesAsValues: boolean,
): Promise<Compiled> {
  const erased = importsTypesAsValues ? undefined : erase(code);
  if (erased) return { script: erased.script };

  // The compiler drops `import x = require(…)` from an ES module, unless it is bound for Node.
  const requires = code.search(importEquals) >= 0;
  const { outputText, sourceMapText } = await api.transpileModule(code, {
    fileName: requires ? "example.mts" : "example.ts",
    compilerOptions: {
      // The newest target at which decorators are lowered.
      target: ScriptTarget.ES2025,
      module: requires ? ModuleKind.NodeNext : ModuleKind.ESNext,
      moduleDetection: ModuleDetectionKind.Force,
      verbatimModuleSyntax: !importsTypesAsValues,
      sourceMap: true,
    },
  });
  return {
    script: outputText.replace(/\/\/# sourceMappingURL=\S*\s*$/, ""),
    map: new SourceMap(JSON.parse(sourceMapText ?? "{}") as SourceMapPayload),
  };
}

/** Compiles each file to JavaScript, with a compiler process of its own. */
export async function compileFiles(files: Map<string, string>): Promise<Map<string, string>> {
  await using api = new API({});
  const scripts = new Map<string, string>();
  for (const [name, code] of files) scripts.set(name, (await compile(api, code, true)).script);
  return scripts;
}

/** Maps a position in the script back to the code. The compiler's own helpers have none. */
export function originalPosition({ map }: Compiled, position: Position): Position | undefined {
  if (!map) return position;
  const entry = map.findEntry(position.line - 1, position.column - 1);
  return "originalLine" in entry
    ? { line: entry.originalLine + 1, column: entry.originalColumn + 1 }
    : undefined;
}

/** The code's line for each line of the script, or 0 where the compiler wrote it. */
export function originalLines(compiled: Compiled): number[] {
  return compiled.script.split("\n").map((text, index) => {
    const start = { line: index + 1, column: text.search(/\S|$/) + 1 };
    return originalPosition(compiled, start)?.line ?? 0;
  });
}
