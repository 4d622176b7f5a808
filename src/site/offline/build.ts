import { hash } from "node:crypto";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { addressOf, builtFiles } from "../built-pages.ts";
import { sizePlaceholder, workerFile } from "./names.ts";

/** Writes the service worker, with the list of this edition's files, and the app's manifest. */
export async function writeOfflineFiles(folder: string, base: string): Promise<void> {
  const at = (file: string): string => path.join(folder, file);
  writeFileSync(at("manifest.webmanifest"), JSON.stringify(manifest(base)));
  // Hosts answer a request for 404.html with that status, which would fail the download.
  const files = builtFiles(folder).filter((file) => ![workerFile, "404.html"].includes(file));

  if (files.includes("index.html")) {
    const bytes = files.reduce((sum, file) => sum + statSync(at(file)).size, 0);
    const page = readFileSync(at("index.html"), "utf8");
    writeFileSync(at("index.html"), page.replace(sizePlaceholder, `${Math.ceil(bytes / 1e6)} MB`));
  }

  const entries = files.map((file) => {
    const digest = hash("sha256", readFileSync(at(file)), "base64");
    // With `integrity`, a site that is redeployed in mid-download cannot mix two editions.
    return {
      url: base + addressOf(file),
      revision: digest.slice(0, 12),
      integrity: `sha256-${digest}`,
    };
  });
  await build({
    input: path.join(import.meta.dirname, "worker.ts"),
    transform: {
      define: { EDITION_FILES: JSON.stringify(entries), "process.env.NODE_ENV": '"production"' },
    },
    output: { file: at(workerFile), format: "iife", minify: true },
  });
}

function manifest(base: string): object {
  return {
    name: "Which Outputs",
    id: base,
    start_url: base,
    scope: base,
    display: "standalone",
    background_color: "#fbf8f2",
    icons: [192, 512].map((size) => ({
      src: `${base}icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
    })),
  };
}
