import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { suggest } from "../chapter/suggest.ts";
import { StartError } from "../execute/model.ts";
import { commands, help, type Command } from "./commands.ts";
import { UsageError } from "./invocation.ts";

/** Gives the exit status: 0 for all well, 1 for problems in the input, 2 for a wrong call. */
export async function main(args: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", () => {});
  try {
    return (await dispatch(args)) ? 0 : 1;
  } catch (error) {
    if (error instanceof UsageError || error instanceof StartError) {
      console.error(error.message);
      return error instanceof UsageError ? 2 : 1;
    }
    if (!(error instanceof Error && "syscall" in error)) throw error;
    console.error(
      `${error.message}\nCheck that the path is a usable file or folder, and try again.`,
    );
    return 1;
  }
}

async function dispatch(args: string[]): Promise<boolean> {
  const { tokens, positionals } = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: { help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } },
  });
  const options = tokens.filter((token) => token.kind === "option");
  const flags = new Set(options.map((option) => option.name));
  const [name, ...operands] = positionals;
  const command = name === "help" ? operands[0] && find(operands[0]) : name && find(name);

  if (flags.has("version")) {
    console.log(createRequire(import.meta.url)("../../package.json").version);
    return true;
  }
  if (flags.has("help") || name === "help") {
    console.log(help(command || undefined));
    return true;
  }

  const known = [...Object.keys(command ? command.flags : {}), "help", "version"];
  for (const { name: flag, rawName, value } of options) {
    if (!known.includes(flag)) {
      const candidates = known.map((each) => `--${each}`);
      const hint = suggest(rawName, candidates, `The options are ${candidates.join(", ")}.`);
      throw new UsageError(`Unknown option "${rawName}".${hint}`);
    }
    if (value !== undefined) throw new UsageError(`"${rawName}" takes no value.`);
  }
  if (!command) throw new UsageError(help());
  const [min, max] = command.operands;
  if (operands.length < min || operands.length > max) {
    throw new UsageError(`Usage: which-outputs ${command.usage}`);
  }
  const action = await command.load();
  return action({ operands, flags, cwd: process.cwd() });
}

function find(name: string): Command {
  const command = commands.get(name);
  if (command) return command;
  const hint = suggest(name, [...commands.keys()], `"which-outputs --help" lists the commands.`);
  throw new UsageError(`Unknown command "${name}".${hint}`);
}
