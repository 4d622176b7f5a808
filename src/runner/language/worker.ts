import declarationsAddress from "prebuilt:declarations.json";
import { loadTypeScript } from "../load-typescript.ts";
import { serve } from "../worker-client.ts";
import type { Sources } from "../sources/paths.ts";
import { ownDeclarations } from "./declarations.ts";
import { Service } from "./service.ts";

interface Question {
  sources: Sources;
  path: string;
  offset: number;
}

// The two downloads run side by side, and this script is small so that they start at once.
const declarations = fetch(declarationsAddress).then((response) => response.json());
const service = Promise.all([loadTypeScript(), declarations]).then(
  ([ts, files]) => new Service(ts, { ...files, ...ownDeclarations }),
);

function answering<Answer>(
  answer: (opened: Service, offset: number) => Answer,
): (question: Question) => Promise<Answer> {
  return async ({ sources, path, offset }) => answer((await service).open(sources, path), offset);
}

const methods = {
  ready: async (): Promise<void> => void (await service),
  problems: answering((opened) => opened.problems()),
  describe: answering((opened, offset) => opened.describe(offset)),
  completions: answering((opened, offset) => opened.completions(offset)),
  signature: answering((opened, offset) => opened.signature(offset)),
};
export type LanguageMethods = typeof methods;

serve(methods);
