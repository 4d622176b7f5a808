import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findRuntime } from "../../../bin/runtime.js";
import { limits, StartError, type Ending } from "../model.ts";
import { packageFolder } from "../project.ts";
import type { SandboxPermissions, Program, Report, Run } from "./protocol.ts";

const outputLimit = limits.outputMegabytes * 2 ** 20;
const threadHasEnded: Ending["kind"][] = ["finished", "threw", "exited", "unsettled", "read-input"];

/** A host process, and the file that takes both of its output streams. */
export class Sandbox {
  readonly permissions: SandboxPermissions;
  readonly #runtime = findRuntime() ?? process.execPath;
  #host: ChildProcess | undefined;
  /** Settles once the host is ready, or else with the reason why it never will be. */
  readonly #started: Promise<string | undefined>;
  readonly #output: number;
  #read = 0;
  #isOpen = true;
  #settle: (report: Report) => void = () => {};

  constructor(permissions: SandboxPermissions) {
    this.permissions = permissions;
    const file = path.join(tmpdir(), `which-outputs-${randomUUID()}`);
    this.#output = openSync(file, "ax+", 0o600);
    // An open file outlives its name, so nothing is left to clean up after an interruption.
    unlinkSync(file);

    this.#started = this.#start().catch((error: Error) => error.message);
  }

  #start(): Promise<undefined> {
    return new Promise((resolve, reject) => {
      this.#host = spawn(this.#runtime, hostArguments(this.permissions), {
        cwd: this.permissions.cwd,
        env: environment(this.permissions),
        stdio: ["ignore", this.#output, this.#output, "ipc"],
        detached: process.platform !== "win32",
      });
      const crash = (reason: string): void => {
        reject(new Error(reason));
        this.#settle({ ending: { kind: "crashed", reason }, loaded: [] });
      };
      this.#host.on("message", (message: Report | "ready") =>
        message === "ready" ? resolve(undefined) : this.#settle(message),
      );
      this.#host.on("error", (error) => crash(error.message));
      this.#host.on("exit", (status, signal) => crash(signal ?? `status ${status}`));
    });
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  async run(program: Program): Promise<Run> {
    const failure = await this.#started;
    if (failure) throw new StartError(this.#runtime, `${failure}\n${this.#take().output}`.trim());
    const report = await new Promise<Report>((resolve) => {
      this.#settle = resolve;
      this.#host?.send(program);
    });
    const { output, isCut } = this.#take();

    // What a trusted example started could otherwise print into the next one's output.
    if (this.permissions.trust || !threadHasEnded.includes(report.ending.kind)) this.close();
    return { ...report, output, ending: isCut ? { kind: "too-much-output" } : report.ending };
  }

  /** What the host has printed since the last time. */
  #take(): { output: string; isCut: boolean } {
    const size = fstatSync(this.#output).size - this.#read;
    const bytes = Buffer.alloc(Math.min(size, outputLimit));
    readSync(this.#output, bytes, 0, bytes.length, this.#read);
    this.#read += size;
    const isCut = size > outputLimit;
    // Decoding as a stream drops a character that the cut has split.
    const output = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes, { stream: isCut });
    return { output, isCut };
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    closeSync(this.#output);
    const pid = this.#host?.pid;
    try {
      if (pid) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  }
}

function hostArguments({ readable, trust }: SandboxPermissions): string[] {
  const own = ["src", "bin", "package.json"].map((name) => path.join(packageFolder, name));
  const allowed = [...readable, ...own].map((folder) => `--allow-fs-read=${folder}`);
  return [
    ...(trust ? [] : ["--permission", "--allow-worker", ...allowed]),
    "--no-warnings",
    `--import=${pathToFileURL(path.join(packageFolder, "bin", "erase-types.js"))}`,
    path.join(import.meta.dirname, "host.ts"),
  ];
}

function environment({ trust }: SandboxPermissions): NodeJS.ProcessEnv {
  const inherited = trust
    ? { ...process.env, FORCE_COLOR: undefined, NODE_OPTIONS: undefined }
    : {};
  return { ...inherited, TZ: "UTC", LC_ALL: "en_US.UTF-8" };
}
