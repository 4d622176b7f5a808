import { decode } from "@jridgewell/sourcemap-codec";
import { loadTypeScript } from "../load-typescript.ts";

export interface Lowered {
  script: string;
  /** The compiler's own helpers come from no line. */
  lines: (number | undefined)[];
  fault?: { message: string; line?: number };
}

/** Compiles with TypeScript itself, as the build does for decorators. */
export async function lower(code: string, importsTypesAsValues: boolean): Promise<Lowered> {
  const ts = await loadTypeScript();
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(code, {
    fileName: "example.ts",
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2025,
      module: ts.ModuleKind.ESNext,
      moduleDetection: ts.ModuleDetectionKind.Force,
      verbatimModuleSyntax: !importsTypesAsValues,
      sourceMap: true,
    },
  });
  const { mappings } = JSON.parse(sourceMapText ?? "") as { mappings: string };
  const [first] = diagnostics ?? [];
  return {
    script: outputText.replace(/\/\/# sourceMappingURL=\S*\s*$/, ""),
    lines: decode(mappings).map(([start]) => (start?.[2] === undefined ? undefined : start[2] + 1)),
    fault: first && {
      message: ts.flattenDiagnosticMessageText(first.messageText, "\n"),
      line: code.slice(0, first.start).split("\n").length,
    },
  };
}
