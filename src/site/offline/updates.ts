// Every page loads this once the book is kept on the device.
import { home } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import { downloadFailure, ownRegistration, switchTo } from "./copy.ts";

const { serviceWorker } = navigator;
const banner = create("p", { className: "wo-edition", role: "status" });

function announce(message: string, ...actions: HTMLElement[]): void {
  const close = create("button", { onclick: () => banner.remove() }, "Not now");
  banner.replaceChildren(create("span", {}, message), ...actions, close);
  document.body.append(banner);
}

async function offer(worker: ServiceWorker | null): Promise<void> {
  if (!worker) return;
  const failure = await downloadFailure(worker);
  if (failure) {
    const link = create("a", { href: `${home}#offline` }, "Your offline copy");
    return announce(`There is a new edition. ${failure} The old one still works.`, link);
  }
  announce(
    "A new edition is ready.",
    create("button", { onclick: () => switchTo(worker) }, "Reload"),
  );
}

const registration = await ownRegistration();
if (registration) {
  document.head.append(create("link", { rel: "manifest", href: `${home}manifest.webmanifest` }));
  // When a new edition takes over, every open page reloads, or it would fetch the other's scripts.
  let controller = serviceWorker.controller;
  serviceWorker.addEventListener("controllerchange", () => {
    if (controller) location.reload();
    controller = serviceWorker.controller;
  });
  registration.addEventListener("updatefound", () => void offer(registration.installing));
  void offer(registration.installing ?? registration.waiting);

  // A browser looks for a new worker on navigation, and an installed app can stay open for weeks.
  const check = (): void => void registration.update().catch(() => {});
  addEventListener("online", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
}
