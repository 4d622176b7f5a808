// The home page's "Keep on this device".
import {
  downloadFailure,
  isKept,
  ownRegistration,
  removeCopy,
  startDownload,
  switchTo,
} from "./copy.ts";

export async function offerCopy(section: HTMLElement): Promise<void> {
  const button = section.querySelector("button") as HTMLButtonElement;
  const progress = section.querySelector("progress") as HTMLProgressElement;
  const status = section.querySelector("[role=status]") as HTMLElement;

  function show(label: string, action: (() => Promise<void>) | null, message: string): void {
    button.textContent = label;
    button.onclick = action;
    button.ariaDisabled = String(action === null);
    progress.hidden = action !== null;
    status.textContent = message;
  }
  const showAbsent = (message: string): void => show("Keep on this device", keep, message);
  const showReady = (): void => show("Remove from this device", remove, "Ready offline.");

  async function keep(): Promise<void> {
    progress.value = 0;
    show("Downloading…", null, "");
    const failure = await startDownload().then(
      (worker) => worker && downloadFailure(worker, (fraction) => (progress.value = fraction)),
      () => "The download could not start: you may be offline, or the browser may block storage.",
    );
    if (failure) {
      await removeCopy().catch(() => {});
      return showAbsent(`${failure} Nothing was kept, and your work is safe.`);
    }
    switchTo((await ownRegistration())?.waiting);
    await navigator.serviceWorker.ready;
    showReady();
  }

  async function remove(): Promise<void> {
    await removeCopy();
    showAbsent("Removed. Your work is still here.");
  }

  try {
    if (await isKept()) showReady();
    else if ((await ownRegistration())?.installing) await keep();
    else showAbsent("");
  } catch {
    button.hidden = true;
    status.textContent =
      "This browser cannot keep a copy. It needs an https address, and storage that is not blocked.";
  }
}
