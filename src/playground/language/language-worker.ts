import { loadTypeScript } from "../load-typescript.ts";
import { serve } from "../remote.ts";
import type { Sources } from "../sources.ts";
import { Service } from "./service.ts";

const service = loadTypeScript().then((ts) => new Service(ts));

const methods = {
  problems: async (sources: Sources, path: string) =>
    (await service).open(sources, path).problems(),
  describe: async (sources: Sources, path: string, offset: number) =>
    (await service).open(sources, path).describe(offset),
  completions: async (sources: Sources, path: string, offset: number) =>
    (await service).open(sources, path).completions(offset),
};
export type LanguageMethods = typeof methods;

serve(methods);
