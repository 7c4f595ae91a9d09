// The engine needs neither the network nor storage, so its worker goes without. Its own modules still load by `import`.

const REMOVED = `XMLHttpRequest WebSocket WebSocketStream WebTransport EventSource importScripts Worker BroadcastChannel
  indexedDB caches cookieStore webkitRequestFileSystem webkitRequestFileSystemSync FontFace Notification`.split(/\s+/);
const REMOVED_FROM_NAVIGATOR = ['storage', 'storageBuckets', 'locks', 'serviceWorker'];

/** `fetch` stays, for that one address. */
export function removeNetworkAndStorage(allowedAddress: string): void {
  const { fetch } = globalThis;
  for (const name of [...REMOVED, 'fetch']) remove(globalThis, name);
  for (const name of REMOVED_FROM_NAVIGATOR) remove(globalThis.navigator, name);
  globalThis.fetch = (address) =>
    address === allowedAddress ? fetch(address) : Promise.reject(new TypeError('The engine has no network.'));
}

/** Some are the object's own, and some are inherited. */
function remove(object: object, name: string): void {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) Reflect.deleteProperty(owner, name);
}
