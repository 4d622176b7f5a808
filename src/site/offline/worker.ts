// The service worker. Serwist downloads an edition beside the one in use, and deletes the old one
// only when the new one takes over, so a failed download changes nothing.
import { Serwist, type PrecacheEntry } from "serwist";
import { storeName, type DownloadNews } from "./names.ts";

declare const EDITION_FILES: PrecacheEntry[];

const precacheEntries = EDITION_FILES;
const cacheName = storeName(new URL(".", location.href).href);
const channel = new BroadcastChannel(cacheName);
const broadcast = (news: DownloadNews): void => channel.postMessage(news);
let done = 0;

new Serwist({
  precacheEntries,
  clientsClaim: true,
  precacheOptions: {
    cacheName,
    ignoreURLParametersMatching: [/./],
    // A host would redirect "closures" to "closures/", and a page may be linked by its file's name.
    urlManipulation: ({ url }) => [new URL(url.pathname.replace(/(\/index\.html)?$/, "/"), url)],
    plugins: [
      {
        // Serwist refills a missing entry as it is fetched, which would undo "Remove".
        cacheWillUpdate: ({ event, response }) =>
          event.type === "install" && response.ok ? response : null,
        handlerDidComplete({ event, error }) {
          if (event.type !== "install" || error) return;
          broadcast({ fraction: ++done / precacheEntries.length });
        },
        handlerDidError({ event, error }) {
          if (event.type !== "install") return undefined;
          broadcast({ failure: error.name === "QuotaExceededError" ? "storage" : "network" });
          return undefined;
        },
      },
    ],
  },
}).addEventListeners();
