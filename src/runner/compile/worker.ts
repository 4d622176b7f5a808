import { serve } from "../worker-client.ts";
import { checkJavaScript, filetypeOf } from "./classify.ts";
import type { linkRecorded } from "./link-recorded.ts";
import { link } from "./link.ts";

const methods = {
  link,
  filetypeOf,
  checkJavaScript,
  loadRewriter: async () => void (await import("./link-recorded.ts")),
  linkRecorded: async (...args: Parameters<typeof linkRecorded>) =>
    (await import("./link-recorded.ts")).linkRecorded(...args),
};
export type CompilerMethods = typeof methods;

serve(methods);
