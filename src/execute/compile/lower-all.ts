import { API } from "typescript-native/async";
import { compile } from "./compile.ts";

/** Each file's code as JavaScript, by the compiler, outside any run. */
export async function lowerAll(files: Map<string, string>): Promise<Map<string, string>> {
  await using api = new API({});
  const scripts = new Map<string, string>();
  for (const [name, code] of files) scripts.set(name, (await compile(api, code, true)).script);
  return scripts;
}
