import { hash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

type Make = () => string | Uint8Array | Promise<string | Uint8Array>;

export interface Asset {
  type: string;
  base64: string;
}

export function digest(value: unknown): string {
  return hash("sha256", JSON.stringify(value)).slice(0, 16);
}

/** The files that pages fetch on demand. The dev server makes one only when it is asked for. */
export class Assets {
  readonly base: string;
  readonly #files = new Map<string, Make>();

  constructor(base: string) {
    this.base = base.replace(/\/?$/, "/");
  }

  /** Gives the file's address. */
  add(file: string, make: Make): string {
    this.#files.set(file, make);
    return this.base + file.split("/").map(encodeURIComponent).join("/");
  }

  async at(url: string): Promise<Asset | undefined> {
    const address = decodeURIComponent(new URL(url, "http://localhost").pathname);
    const file = address.slice(address.startsWith(this.base) ? this.base.length : 1);
    const make = this.#files.get(file);
    if (!make) return undefined;
    const type = file.endsWith(".json") ? "application/json" : "application/octet-stream";
    return { type, base64: Buffer.from(await make()).toString("base64") };
  }

  async write(site: string): Promise<void> {
    for (const [name, make] of this.#files) {
      const file = path.join(site, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, await make());
    }
  }
}
