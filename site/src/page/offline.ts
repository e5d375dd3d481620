/** Register the service worker, say when the site works offline, and move to a new version as a whole. */

import { python } from "../runtime/python";

const root = new URL("../..", import.meta.url);
/** The first answer and the engines come first; the copy for offline use can wait for them. */
const DELAY_MS = 2000;
/** Nothing tells a page that its caches were deleted, so it keeps asking. */
const RECHECK_MS = 20_000;
const SIGNS = { ready: "✓ Ready offline", saving: "Saving for offline…", unsaved: "Not saved for offline" };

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

  const say = (state: keyof typeof SIGNS) => {
    if (registration.active && registration.waiting) return;
    sign.hidden = false;
    if (sign.textContent !== SIGNS[state]) sign.textContent = SIGNS[state];
  };
  const show = () => {
    const { active, waiting, installing } = registration;
    for (const worker of [active, waiting, installing]) worker?.addEventListener("statechange", show);
    if (active && waiting && !sign.querySelector("button")) {
      const button = {
        type: "button",
        textContent: "New version: reload",
        onclick: () => registration.waiting && switchTo(registration.waiting, sign),
      };
      sign.hidden = false;
      sign.replaceChildren(Object.assign(document.createElement("button"), button));
    }
    if (active?.state !== "activated") return say(installing || waiting || active ? "saving" : "unsaved");
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => say(data);
    active.postMessage("check", [port2]);
  };
  const recheck = () => document.hidden || show();
  registration.addEventListener("updatefound", show);
  for (const type of ["focus", "online", "visibilitychange"]) addEventListener(type, recheck);
  setInterval(recheck, RECHECK_MS);
  show();
  if (existing) registration.update().catch(() => {}); // it fails offline, as it should
}
