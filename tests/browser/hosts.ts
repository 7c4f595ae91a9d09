// Servers that a test starts for itself, on a free port.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Site } from '../../src/hosting/site';

export async function listen(answer: http.RequestListener) {
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

const BASE = '/listlab/';
const TYPES: Record<string, string> = {
  html: 'text/html',
  css: 'text/css',
  js: 'text/javascript',
  svg: 'image/svg+xml',
};

/** The least that a host can be: it sends no other header, and does not know what WebAssembly is. */
export async function plainHost(site: Site) {
  const { origin, close } = await listen((request, response) => {
    const file = request.url!.split('?')[0].replace(/\/$/, '/index.html').slice(BASE.length);
    host.requests.push(file);
    if (file === host.stalls) return;
    const content = host.site.get(file);
    response.writeHead(content ? 200 : 404, { 'Content-Type': TYPES[file.split('.').at(-1)!] ?? 'text/plain' });
    response.end(content);
  });
  const host = { address: origin + BASE, site, requests: [] as string[], stalls: '', close };
  return host;
}
