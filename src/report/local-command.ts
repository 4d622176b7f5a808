import path from "node:path";
import { packageFolder } from "../execute/project.ts";

/** Whether a folder is a clone of this book, rather than a project that has installed the package. */
export function isClone(folder: string): boolean {
  return path.relative(folder, packageFolder) === "";
}

/** A clone has npm scripts, which install what is missing. `npx` is safe only where we are installed. */
export function localCommand(verb: "run" | "exercise", address: string, inClone: boolean): string {
  const script = verb === "run" ? "example" : verb;
  return `${inClone ? `npm run ${script}` : `npx which-outputs ${verb}`} ${quoted(address)}`;
}

export function quoted(argument: string): string {
  return /^[\p{L}\p{N}_./-]+$/u.test(argument)
    ? argument
    : `'${argument.replaceAll("'", "'\\''")}'`;
}
