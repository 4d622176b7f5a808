// npm links every dependency's commands into the user's project, and hoists its types there. So the
// package declares none, and fetches what it needs into a cache of its own.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { install } from "./npm.js";
import { SetupError } from "./setup-error.js";

/** @import { Lock } from "./npm.js" */

const { env, platform, arch } = process;
const day = 24 * 60 * 60 * 1000;

/**
 * The folder whose node_modules holds these packages. They are fetched unless the cache has them.
 * @param {string} description
 * @param {Lock} lock
 * @returns {string}
 */
export function fetched(description, lock) {
  const digest = createHash("sha256").update(JSON.stringify(lock)).digest("hex");
  const cache = cacheFolder();
  const folder = path.join(cache, `${platform}-${arch}-${digest.slice(0, 16)}`);
  if (!firstMissing(lock, folder)) return folder;

  console.error(`which-outputs: fetching ${description} into ${cache}. This happens once.`);
  try {
    fs.mkdirSync(cache, { recursive: true });
    removeAbandonedDrafts(cache);
    fill(folder, lock);
    return folder;
  } catch (error) {
    const cause = /** @type {Error} */ (error).message.replace(/^/gm, "  ");
    throw new SetupError(
      `which-outputs could not fetch ${description}:\n${cause}\n` +
        "It needs npm on PATH, your registry within reach, and a cache that it may write to. " +
        "WHICH_OUTPUTS_CACHE chooses another folder.",
    );
  }
}

function cacheFolder() {
  if (env.WHICH_OUTPUTS_CACHE) return path.resolve(env.WHICH_OUTPUTS_CACHE);
  const chosen = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  const usual = platform === "darwin" ? "Library/Caches" : ".cache";
  return path.resolve(chosen || path.join(homedir(), usual), "which-outputs");
}

/**
 * Renaming is atomic, so a run at the same time finds the folder whole or absent.
 * @param {string} folder
 * @param {Lock} lock
 */
function fill(folder, lock) {
  const draft = fs.mkdtempSync(`${folder}.draft-`);
  try {
    install(lock, draft);
    // npm says nothing when an optional package fails, and the compiler's binary is one.
    const missing = firstMissing(lock, draft);
    if (missing) throw new Error(`npm did not install ${missing}.`);
    fs.chmodSync(draft, 0o755);
    const isDamaged = fs.existsSync(folder) && firstMissing(lock, folder);
    if (isDamaged) fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft, folder);
  } catch (error) {
    // Another run may have finished first.
    if (firstMissing(lock, folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/**
 * @param {Lock} lock
 * @param {string} folder
 */
function firstMissing({ packages }, folder) {
  return Object.entries(packages)
    .filter(([, { os = [platform], cpu = [arch] }]) => os.includes(platform) && cpu.includes(arch))
    .map(([place]) => place)
    .find((place) => !fs.existsSync(path.join(folder, place, "package.json")));
}

/** @param {string} cache */
function removeAbandonedDrafts(cache) {
  for (const name of fs.readdirSync(cache).filter((each) => /-\w{16}\.draft-/.test(each))) {
    const draft = path.join(cache, name);
    const changed = fs.statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > day) fs.rmSync(draft, { recursive: true, force: true });
  }
}
