// The child process's side of pages-client.ts.
import { Pages } from "./pages.ts";
import type { RpcResponse, RpcRequest } from "./pages-client.ts";

const sites = new Map<string, Pages>();

async function respond({ id, site, method, args }: RpcRequest): Promise<RpcResponse> {
  try {
    const pages = sites.getOrInsertComputed(JSON.stringify(site), () => new Pages(site));
    return { id, value: await Reflect.apply(pages[method], pages, args) };
  } catch (error) {
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    return { id, error: { message, stack } };
  }
}

process.on("message", async (text: string) => process.send?.(await respond(JSON.parse(text))));
process.on("disconnect", () => process.exit());
