import { decode } from "@jridgewell/sourcemap-codec";
import { loadTypeScript } from "../load-typescript.ts";

export interface Lowered {
  script: string;
  /** The compiler's own helpers come from no line. */
  lines: (number | undefined)[];
  error?: { message: string; line?: number };
}

/** Compiles with TypeScript itself, with the options that the build gives it. */
export async function lower(
  path: string,
  code: string,
  importsTypesAsValues: boolean,
): Promise<Lowered> {
  const ts = await loadTypeScript();
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(code, {
    fileName: path.endsWith(".js") ? "example.js" : "example.ts",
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
    error: first && {
      message: ts.flattenDiagnosticMessageText(first.messageText, "\n"),
      line: code.slice(0, first.start).split("\n").length,
    },
  };
}
