import type { CheckResult } from "../../exercise/host.ts";
import type { Ending } from "../model.ts";

export interface Script {
  text: string;
  /** The addresses of the blocks that it imports, by specifier. */
  imports: Record<string, string>;
}

/** Everything that one run needs. Scripts are keyed by file URL, and need not exist on disk. */
export interface Program {
  entry: string;
  scripts: Record<string, Script>;
  /** By importer and then by specifier, the file to load when Node can find none. */
  fallbacks: Record<string, Record<string, string>>;
  seconds: number;
  /** The script that an exercise's checks judge, and the code's line for each of its lines. */
  answer?: { url: string; lines: number[] };
  /** Modules to load before the program, which watch it run, and what they need to know. */
  observer?: { modules: string[]; plan: unknown };
}

/** What a host process may touch. Programs with equal permissions can share a host. */
export interface SandboxPermissions {
  cwd: string;
  readable: string[];
  trust: boolean;
}

/** The host's message at the end of a run. */
export interface Report {
  ending: Ending;
  /** The stack of the error that ended the run. */
  stack?: string;
  /** The URLs of the files, and the names of Node's own modules, that it loaded; or "unresolved". */
  loaded: string[];
  /** What each file asked for. */
  requests?: [specifier: string, importer: string][];
  /** Its imports had all run. Only slow-import.ts makes a program report this. */
  started?: boolean;
  /** How far an exercise's checks had got. */
  checks?: CheckResult[];
  /** What the program's observer saw. */
  observed?: unknown;
}

export interface Run extends Report {
  output: string;
}
