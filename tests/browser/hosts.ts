// Servers that a test starts for itself, on a free port.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';

export async function listen(answer: http.RequestListener) {
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
