// Serves the course from memory, so it writes nothing and can give out no other file.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { unescape } from 'node:querystring';
import { parseArgs } from 'node:util';
import { lookup } from 'mrmime';
import type { Site } from '../../hosting/site';
import { EXIT, InputError, type ExitCode } from './exit';
import { DEFAULT_HOST, DEFAULT_PORT } from './help';
import { BASE_OPTION, checkedBase, packagedSite } from './packaged-site';

const OPTIONS = {
  ...BASE_OPTION,
  port: { type: 'string', default: DEFAULT_PORT },
  host: { type: 'string', default: DEFAULT_HOST },
} as const;
const HIGHEST_PORT = 65_535;

export async function serve(args: string[]): Promise<ExitCode> {
  const { values: flags } = parseArgs({ args, options: OPTIONS });
  const base = checkedBase(flags.base);
  if (!/^\d+$/.test(flags.port) || Number(flags.port) > HIGHEST_PORT) {
    throw new InputError(`--port takes a number up to ${HIGHEST_PORT}, not "${flags.port}".`);
  }
  // Node would take an empty address for every address.
  if (flags.host === '') throw new InputError('--host takes an address.');

  const server = http.createServer(answerFrom(packagedSite(base), base));
  await once(server.listen(Number(flags.port), flags.host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE'
      ? new InputError(`Port ${flags.port} is in use. Choose another with --port.`)
      : error;
  });
  const { address, family, port } = server.address() as AddressInfo;
  const host = family === 'IPv6' ? `[${address}]` : address;
  console.log(`ListLab is at http://${host}:${port}${base}\nPress Ctrl+C to stop.`);
  return EXIT.ok;
}

function answerFrom(site: Site, base: string): http.RequestListener {
  return ({ method, url = '/' }, response) => {
    const send = (status: number, file: string): void => {
      const type = lookup(file) ?? 'application/octet-stream';
      response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(site.get(file));
    };
    const redirect = (location: string): void => void response.writeHead(302, { Location: location }).end();

    if (method !== 'GET' && method !== 'HEAD') return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const [path] = url.split('?');
    if (!path.startsWith(base)) return redirect(base);
    const file = unescape(path.replace(/\/$/, '/index.html').slice(base.length));
    if (site.has(file)) return send(200, file);
    if (site.has(`${file}/index.html`)) return redirect(`${path}/${url.slice(path.length)}`);
    send(404, '404.html');
  };
}
