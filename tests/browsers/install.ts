import { spawnSync } from "node:child_process";
import { aptInstall, onPath } from "../../scripts/system-packages.js";

export function findFirefox() {
  return process.env.FIREFOX_PATH || onPath("firefox-esr") || onPath("firefox");
}

/** For each missing program, the names that its package goes by. */
function missingPackages(engines) {
  const missing = [];
  if (engines.includes("firefox") && !findFirefox()) missing.push(["firefox-esr", "firefox"]);
  if (!engines.includes("webkit")) return missing;
  if (!onPath("WebKitWebDriver")) missing.push(["webkit2gtk-driver", "webkitgtk-webdriver"]);
  if (!onPath("xvfb-run")) missing.push(["xvfb"]);
  if (!onPath("xauth")) missing.push(["xauth"]);
  return missing;
}

/** Installs whichever of the engines are missing, or ends the process by saying how to. */
export function install(engines) {
  if (engines.includes("chromium")) {
    const { status } = spawnSync(process.execPath, ["scripts/browser.js"], { stdio: "inherit" });
    if (status !== 0) process.exit(1);
  }
  if (missingPackages(engines).length > 0) aptInstall(missingPackages(engines));

  const missing = missingPackages(engines).map((names) => names.join(" or "));
  if (missing.length === 0) return;
  console.error(`These packages are missing, and could not be installed: ${missing.join(", ")}.
Install them, or name only the engines that you have, as in: npm run test:browsers -- firefox
FIREFOX_PATH names a Firefox that is not on PATH. WebKit is tested only on Linux.`);
  process.exit(1);
}
