// The offline copy, as a page sees it.
import { home } from "../../browser/addresses.ts";
import { storeName, workerFile, type DownloadNews } from "./names.ts";

const scope = new URL(home, location.href).href;
const cacheName = storeName(scope);

/** Another site on this origin may have a worker whose scope covers ours. That one is left alone. */
export async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(scope);
  const worker = registration?.active ?? registration?.waiting ?? registration?.installing;
  return worker?.scriptURL.startsWith(scope + workerFile) ? registration : undefined;
}

export async function isKept(): Promise<boolean> {
  return Boolean((await ownRegistration())?.active) && (await caches.has(cacheName));
}

/** Starts a download, or gives the one that is under way. */
export async function startDownload(): Promise<ServiceWorker | null> {
  const underWay = (await ownRegistration())?.installing;
  if (underWay) return underWay;
  // Registering a known address can revive a removed worker, which would not download again.
  const address = `${scope}${workerFile}?${Date.now()}`;
  const registration = await navigator.serviceWorker.register(address, { scope });
  return registration.installing;
}

/** Waits for a worker to download its edition. If it fails, gives the reason as a sentence. */
export async function downloadFailure(
  worker: ServiceWorker,
  onProgress?: (fraction: number) => void,
): Promise<string | undefined> {
  const channel = new BroadcastChannel(cacheName);
  let isFull = false;
  channel.onmessage = ({ data }: MessageEvent<DownloadNews>) => {
    if ("fraction" in data) onProgress?.(data.fraction);
    else isFull ||= data.failure === "storage";
  };
  while (worker.state === "parsed" || worker.state === "installing") {
    await new Promise((wake) => worker.addEventListener("statechange", wake, { once: true }));
  }
  channel.close();
  if (worker.state !== "redundant") return undefined;
  return isFull ? "This device has no room for it." : "The download was cut off.";
}

/** Makes a downloaded edition the one in use, without waiting for every tab to close. */
export function switchTo(worker: ServiceWorker | null | undefined): void {
  worker?.postMessage({ type: "SKIP_WAITING" });
}

/** The reader's work is in localStorage, which this does not touch. */
export async function removeCopy(): Promise<void> {
  await (await ownRegistration())?.unregister();
  await caches.delete(cacheName);
}
