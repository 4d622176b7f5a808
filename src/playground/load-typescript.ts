import type TypeScript from "typescript";
import url from "./typescript.ts?worker&url";

export async function loadTypeScript(): Promise<typeof TypeScript> {
  await import(/* @vite-ignore */ url);
  return Reflect.get(globalThis, "typescript") as typeof TypeScript;
}
