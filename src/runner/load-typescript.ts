import address from "prebuilt:typescript.js";
import type TypeScript from "typescript";

/** It has only the members that bundling/slim-typescript.ts lists. */
export async function loadTypeScript(): Promise<typeof TypeScript> {
  return (await import(/* @vite-ignore */ address)).default;
}
