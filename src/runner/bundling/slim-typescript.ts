import { parse } from "acorn";
import MagicString from "magic-string";

/** All that the page uses of TypeScript, and of its language service. Nothing else will be there. */
const exported = [
  ...["ModuleDetectionKind", "ModuleKind", "ScriptElementKind", "ScriptSnapshot", "ScriptTarget"],
  ...["createLanguageService", "displayPartsToString", "flattenDiagnosticMessageText"],
  "transpileModule",
];
const served = [
  ...["getSyntacticDiagnostics", "getSemanticDiagnostics", "getQuickInfoAtPosition"],
  ...["getCompletionsAtPosition", "getSignatureHelpItems"],
];

/**
 * TypeScript comes as one script that exports everything, so no bundler can drop any of it. This
 * makes it a module that mentions only what the page uses.
 */
export function slimTypeScript(script: string): string {
  const helpers = between(script, "var __defProp", "// src/typescript/typescript.ts");
  const whole = between(script, "// src/compiler/corePublic.ts", "// src/server/_namespaces/ts.ts");
  const service = between(whole, "  const ls = {", "  switch (languageServiceMode)");
  const members = service
    .split("\n")
    .filter((line) => served.includes(/\w+/.exec(line)?.[0] ?? ""));
  const body = whole.replace(service, `const ls = { ${members.join("\n")} };`);
  return `${helpers}${withoutTables(body)}\nexport default { ${exported.join()} };`;
}

function between(text: string, start: string, end: string): string {
  const from = text.indexOf(start);
  const to = text.indexOf(end, from);
  if (from < 0 || to < 0) throw new Error(`TypeScript's layout has changed near "${start}".`);
  return text.slice(from, to);
}

/** Drops the tables of fixes, refactorings and namespaces, which keep all of their members alive. */
function withoutTables(script: string): string {
  const edited = new MagicString(script);
  const members = new Map<string, string>();
  for (const { start, end } of parse(script, { ecmaVersion: "latest" }).body) {
    const statement = script.slice(start, end);
    if (!/^(registerCodeFix|registerRefactor|__export)\(/.test(statement)) continue;
    edited.remove(start, end);
    const [, namespace] = /^__export\((\w+)/.exec(statement) ?? [];
    for (const [, name, value = ""] of statement.matchAll(/(\w+): \(\) => (\w+)/g)) {
      members.set(`${namespace}.${name}`, value);
    }
  }
  return edited.toString().replace(/\bts_\w+_exports\.\w+/g, (read) => members.get(read) ?? read);
}
