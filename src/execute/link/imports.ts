import { init, parse } from "es-module-lexer";

export interface Import {
  specifier: string;
  /** Where the specifier starts in the code. */
  start: number;
  /** It is erased with the types, and so loads nothing. */
  typeOnly: boolean;
}

/** TypeScript's `import path = require("node:path")`. */
export const importEquals =
  /(?<=(?:^|;)[ \t]*(?:export\s+)?import\s+(?<type>type\s+)?[\p{ID_Continue}$]+\s*=\s*require\s*\(\s*["'])[^"'\n]+/gmu;

export async function importsOf(code: string): Promise<Import[]> {
  if (!/\b(import|from)\b/.test(code)) return [];
  await init();
  const imports: Import[] = [];
  try {
    for (const found of parse(code)[0]) {
      if (!found.specifier || ("glob" in found && found.glob)) continue;
      const typeOnly = "typeOnly" in found && found.typeOnly;
      imports.push({ specifier: found.specifier, start: found.start, typeOnly });
    }
  } catch {
    // The compiler or the run reports a syntax error better than the lexer can.
    return [];
  }
  for (const { 0: specifier, index, groups } of code.matchAll(importEquals)) {
    imports.push({ specifier, start: index, typeOnly: groups?.type !== undefined });
  }
  return imports;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}
