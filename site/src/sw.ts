/** The service worker. It serves one whole version of the site, and never a mixture of two. */

/** Written in front of this script by the build: each file's path and its integrity hash. */
declare const RELEASE: { version: string; files: Record<string, string> };

interface WorkerEvent extends Event {
  request: Request;
  data: unknown;
  ports: MessagePort[];
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => unknown): void;
};

/** A number is the time at which the version took over. */
type Standing = "installing" | "waiting" | number;

const scope = self.registration.scope;
const PREFIX = `uuic-1 ${scope} `;
const CACHE = PREFIX + RELEASE.version;
/** An entry beside the files. It holds a `Standing`; the first release's caches lack it. */
const STANDING = `${scope}?standing-1`;
const PARALLEL_DOWNLOADS = 4;
/** These paths contain a hash of their content, so any copy of them is the right one. */
const isImmutable = (address: string) => /^(app|runtime)\//.test(address.slice(scope.length));

async function store(cache: Cache, path: string, integrity: string): Promise<void> {
  const address = scope + path;
  const known = isImmutable(address) ? await caches.match(address) : undefined;
  // The hash fails the install if a deploy changes the site meanwhile.
  const response = known ?? (await fetch(address, { integrity, cache: isImmutable(address) ? "default" : "no-cache" }));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  // A copy, because a response that came through a redirect may not answer a navigation.
  await cache.put(
    address,
    new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } }),
  );
}

/** An install may have lost its connection, and any site on this origin can delete our caches. */
async function missing(): Promise<[string, string][]> {
  const stored = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => url));
  return Object.entries(RELEASE.files).filter(([path]) => !stored.has(new URL(scope + path).href));
}

async function fill(): Promise<void> {
  const [cache, pending] = await Promise.all([caches.open(CACHE), missing()]);
  const drain = async () => {
    for (let next = pending.pop(); next; next = pending.pop()) await store(cache, ...next);
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
}

const standingOf = async (cacheName: string): Promise<Standing | undefined> =>
  (await caches.match(STANDING, { cacheName }))?.json();
const stand = async (standing: Standing) =>
  (await caches.open(CACHE)).put(STANDING, new Response(JSON.stringify(standing)));

async function others(): Promise<{ name: string; standing: Standing | undefined }[]> {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  return Promise.all(names.map(async (name) => ({ name, standing: await standingOf(name) })));
}

async function discard(unwanted: (standing: Standing | undefined) => boolean): Promise<void> {
  for (const { name, standing } of await others()) if (unwanted(standing)) await caches.delete(name);
}

/** No tab ever ran a version that failed to install, or that was still waiting when this one came. */
async function install(): Promise<void> {
  const ranBefore = typeof (await standingOf(CACHE)) === "number";
  if (!ranBefore) await stand("installing");
  await fill().finally(() => discard((standing) => standing === "installing"));
  if (!ranBefore) await stand("waiting");
  await discard((standing) => standing === "waiting");
}

/** The version that ran last stays, for tabs that are still open on it and need its hashed files. */
async function activate(): Promise<void> {
  const times = (await others()).map(({ standing }) => standing).filter((standing) => typeof standing === "number");
  await stand(Date.now());
  // Where no cache says that it ran last, one of the first release's did.
  if (times.length) await discard((standing) => typeof standing !== "string" && standing !== Math.max(...times));
  await self.clients.claim();
}

let refilling: Promise<void> | null = null;

/** Tell a page whether every file is here, and fetch those that are not. */
async function check(page: MessagePort): Promise<void> {
  if (typeof (await standingOf(CACHE)) !== "number") await stand(Date.now());
  if ((await missing()).length) {
    page.postMessage("saving");
    refilling ??= fill().catch(() => {}); // what is still missing is reported below
    await refilling;
    refilling = null;
  }
  page.postMessage((await missing()).length ? "unsaved" : "ready");
}

async function respond(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  return (await caches.match(address, isImmutable(address) ? {} : { cacheName: CACHE })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => {
  const [page] = event.ports;
  event.waitUntil(event.data === "check" && page ? check(page) : self.skipWaiting());
});
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});

export {};
