// Astro's content store keeps a rendered .md entry until the file's text changes, but an output also
// changes with what its example imports. Astro gives a remark plugin no way to declare that:
// https://github.com/withastro/astro/issues/12761
//
// So each rendered page carries a digest of its figures, and the site's loaders are wrapped to
// expire the entries whose figures would now differ. tests/unit/integration/content-store.full.test.ts
// fails if Astro stops honouring this.
import path from "node:path";
import type { ViteUserConfig } from "astro";
import type { Loader, LoaderContext } from "astro/loaders";

type Plugin = NonNullable<ViteUserConfig["plugins"]>[number];
type Collections = Record<string, { loader?: Loader | (() => unknown) }>;
type CurrentDigest = (file: string) => Promise<string | undefined>;

/** Where the digest is kept, in the front matter that remark plugins may add to. */
export const digestKey = "whichOutputsDigest";

/** A Vite plugin that wraps the loader of each collection in the site's `content.config` file. */
export function expireStalePages(root: string, currentDigest: CurrentDigest): Plugin {
  // Vite evaluates that file in a module graph of its own, which shares only globals with this one.
  const name = `which-outputs/wrap-loaders ${root}`;
  Reflect.set(globalThis, Symbol.for(name), (collections: Collections = {}) => {
    for (const collection of Object.values(collections)) {
      const { loader } = collection;
      if (typeof loader !== "object") continue;
      collection.loader = {
        ...loader,
        async load(context) {
          await expire(context, root, currentDigest);
          await loader.load(context);
        },
      };
    }
  });
  return {
    name: "which-outputs:content-store",
    transform: {
      filter: { id: { include: /\/content[./]config\.m?[jt]s$/, exclude: /\/node_modules\// } },
      handler: (code, id) => ({
        code: `${code}
          ;import * as whichOutputsConfig from ${JSON.stringify(id)};
          globalThis[Symbol.for(${JSON.stringify(name)})]?.(whichOutputsConfig.collections);`,
        map: null,
      }),
    },
  };
}

async function expire(
  { store }: LoaderContext,
  root: string,
  currentDigest: CurrentDigest,
): Promise<void> {
  for (const entry of store.values()) {
    const stored = entry.rendered?.metadata?.frontmatter?.[digestKey];
    if (!stored || !entry.digest || !entry.filePath) continue;
    const current = await currentDigest(path.resolve(root, entry.filePath));
    // A loader skips an entry only when its digest matches, so one without is rendered again.
    if (current !== stored) store.set({ ...entry, digest: undefined });
  }
}
