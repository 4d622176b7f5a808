// npm links every dependency's commands into the user's project, and hoists its types there. So the
// package declares none, and fetches what it needs into a cache of its own.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { install, NpmError, packagesForThisSystem } from "./npm.js";
import { SetupError } from "./setup-error.js";

/** @import { Lock } from "./npm.js" */

const { env, platform, arch } = process;
const day = 24 * 60 * 60 * 1000;

/** What to do about each of npm's error codes. Any other means that the registry is out of reach. */
const cures = new Map([
  ["NO_NPM", "It needs npm on PATH."],
  [
    "ETARGET",
    'If npm\'s "min-release-age" or "before" holds this version back, wait until it is old enough. ' +
      'Or allow it once: run "npx which-outputs --version" with npm_config_min_release_age=0 in the ' +
      "environment. Otherwise, your registry lacks this version.",
  ],
  ["E404", "Your registry lacks this package. Ask for it to be added, or use another registry."],
  ["E401", 'Your registry wants a valid token. Renew the one in .npmrc, or run "npm login".'],
  ["E403", "Your registry refuses this package. Check your token, or ask for it to be allowed."],
  [
    "EINTEGRITY",
    "The download is not the pinned one. Check your registry and any proxy before it.",
  ],
]);
const unreachableCure =
  'Check your connection, and npm\'s "registry", "proxy" and "cafile". "npm ping" tests them.';
const unwritableCure =
  "It needs room in a folder that it may write to. WHICH_OUTPUTS_CACHE chooses another.";

/** Set once the registry has proved to be out of reach, so that a second fetch fails at once. */
let isUnreachable = false;

/**
 * The folder whose node_modules holds these packages. They are fetched unless the cache has them.
 * @param {string} description
 * @param {Lock} lock
 * @param {string[]} [needed] Files of the folder whose absence also shows that it is damaged.
 * @returns {string}
 */
export function fetched(description, lock, needed = []) {
  const digest = createHash("sha256").update(JSON.stringify(lock)).digest("hex");
  const cache = cacheFolder();
  const folder = path.join(cache, `${platform}-${arch}-${digest.slice(0, 16)}`);
  const manifests = packagesForThisSystem(lock).map(([location]) => `${location}/package.json`);
  const files = [...manifests, ...needed];
  if (!firstMissing(files, folder)) return folder;
  const failure = `which-outputs could not fetch ${description}`;
  if (isUnreachable) throw new SetupError(`${failure} either, and cannot work without them.`);

  console.error(`which-outputs: fetching ${description} into ${cache}. This happens once.`);
  try {
    fs.mkdirSync(cache, { recursive: true });
    removeAbandonedDrafts(cache);
    fill(folder, lock, files);
    return folder;
  } catch (error) {
    const cure = cureFor(error);
    isUnreachable = cure === unreachableCure;
    const cause = /** @type {Error} */ (error).message.replace(/^/gm, "  ");
    throw new SetupError(`${failure}:\n${cause}\n${cure}`);
  }
}

/** @param {unknown} error */
function cureFor(error) {
  const isFromNpm = error instanceof NpmError && !/^E(ACCES|PERM|NOSPC|ROFS)$/.test(error.code);
  return isFromNpm ? (cures.get(error.code) ?? unreachableCure) : unwritableCure;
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
 * @param {string[]} files
 */
function fill(folder, lock, files) {
  const draft = fs.mkdtempSync(`${folder}.draft-`);
  try {
    install(lock, draft);
    const missing = firstMissing(files, draft);
    if (missing) throw new Error(`npm did not write ${missing}.`);
    fs.chmodSync(draft, 0o755);
    const isDamaged = fs.existsSync(folder) && firstMissing(files, folder);
    if (isDamaged) fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft, folder);
  } catch (error) {
    // Another run may have finished first.
    if (firstMissing(files, folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/**
 * @param {string[]} files
 * @param {string} folder
 */
function firstMissing(files, folder) {
  return files.find((file) => !fs.existsSync(path.join(folder, file)));
}

/** @param {string} cache */
function removeAbandonedDrafts(cache) {
  for (const name of fs.readdirSync(cache).filter((each) => /-\w{16}\.draft-/.test(each))) {
    const draft = path.join(cache, name);
    const changed = fs.statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > day) fs.rmSync(draft, { recursive: true, force: true });
  }
}
