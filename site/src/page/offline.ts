/** Register the service worker, say when the site works offline, and move to a new version as a whole. */

import { python } from "../runtime/python";

const root = new URL("../..", import.meta.url);
/** The first answer and the engines come first; the copy for offline use can wait for them. */
const DELAY_MS = 2000;

/** Only on request: asked while a page is loading, Chromium may put the switch off for minutes. */
function switchTo(worker: ServiceWorker, sign: HTMLElement): void {
  sign.textContent = "Updating…";
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  worker.postMessage("activate");
}

export async function keepOffline(sign: HTMLElement, usesPython: boolean): Promise<void> {
  if (!navigator.serviceWorker) return;
  const existing = await navigator.serviceWorker.getRegistration(root);
  if (!existing && usesPython) await python.started.then(() => new Promise((resolve) => setTimeout(resolve, DELAY_MS)));
  const registration = await navigator.serviceWorker
    .register(new URL("sw.js", root), { updateViaCache: "none" })
    .catch(() => existing);
  if (!registration) return;

  const show = () => {
    const { active, waiting, installing } = registration;
    for (const worker of [active, waiting, installing]) worker?.addEventListener("statechange", show);
    sign.hidden = false;
    if (active && waiting) {
      const button = { type: "button", textContent: "New version: reload", onclick: () => switchTo(waiting, sign) };
      sign.replaceChildren(Object.assign(document.createElement("button"), button));
    } else {
      sign.textContent =
        active?.state === "activated"
          ? "✓ Ready offline"
          : installing || waiting || active
            ? "Saving for offline…"
            : "Not saved for offline";
    }
  };
  registration.addEventListener("updatefound", show);
  show();
  if (existing) registration.update().catch(() => {}); // it fails offline, as it should
}
