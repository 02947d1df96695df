// Makes the hosted site work offline. Each release has its own cache, filled whole or not at all.

/** Every file of this release, with its subresource-integrity hash. */
declare const FILES: Record<string, string>;

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): void;
declare function addEventListener(name: string, listener: (event: WorkerEvent) => void): void;

const family = `airfield ${registration.scope} `;
const cacheName =
  family +
  Object.values(FILES)
    .map((hash) => hash.slice(7, 15))
    .join("");

addEventListener("install", (event) => {
  // The hashes make the install fail, to be tried again later, if the host is halfway through an update.
  const requests = Object.entries(FILES).map(
    ([name, integrity]) => new Request(name, { integrity, cache: "no-cache" }),
  );
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(requests)));
});

async function takeOver(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await clients.claim();
}

addEventListener("activate", (event) => event.waitUntil(takeOver()));

addEventListener("message", () => skipWaiting());

addEventListener("fetch", (event) => {
  const [address = ""] = event.request.url.split(/[?#]/);
  const name = address.slice(registration.scope.length) || "index.html";
  if (address.startsWith(registration.scope) && Object.hasOwn(FILES, name)) {
    event.respondWith(
      caches.match(name, { cacheName, ignoreVary: true }).then((cached) => cached ?? fetch(event.request)),
    );
  }
});

export {};
