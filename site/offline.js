// A service worker: it stores the whole site at the first visit, and serves it from that store.

// scripts/build_site.py fills these in, so this file changes whenever any other does.
const BUILD = "";
/** @type {Record<string, number>} */
const SIZES = {};

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const FAMILY = `beamcheck ${worker.registration.scope} `;

async function store() {
  const cache = await caches.open(FAMILY + BUILD);
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  const total = Object.values(SIZES).reduce((sum, size) => sum + size);
  let fetched = 0;
  /** @param {string} name */
  const fetchOne = async (name) => {
    const response = await fetch(name, { cache: "no-cache" });
    const reader = response.clone().body?.getReader();
    if (!response.ok || !reader) throw new Error(`${name} is missing`);
    const stored = cache.put(name, response);
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      fetched += chunk.value.length;
      for (const page of pages) page.postMessage(fetched / total);
    }
    await stored;
  };
  await Promise.all(Object.keys(SIZES).map(fetchOne));
}

async function takeOver() {
  const old = (await caches.keys()).filter(
    (name) => name.startsWith(FAMILY) && name !== FAMILY + BUILD,
  );
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const name = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  return (
    (await caches.match(name, { cacheName: FAMILY + BUILD, ignoreVary: true })) ?? fetch(request)
  );
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
