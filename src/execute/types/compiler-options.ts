interface Enums<Target, Module> {
  ScriptTarget: { ESNext: Target };
  ModuleKind: { NodeNext: Module };
}

const common = {
  strict: true,
  lib: ["lib.esnext.d.ts"],
  types: ["node"],
  allowImportingTsExtensions: true,
  allowJs: true,
  maxNodeModuleJsDepth: 1,
  resolveJsonModule: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
};

/** What every block is checked under, in the build and in the page. Each compiler brings its enums. */
export function optionsFor<Target, Module>({
  ScriptTarget,
  ModuleKind,
}: Enums<Target, Module>): typeof common & { target: Target; module: Module } {
  return { ...common, target: ScriptTarget.ESNext, module: ModuleKind.NodeNext };
}
