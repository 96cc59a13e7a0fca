import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, STATUS_CODES, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { refuse } from '../messages/refusal.ts';

const LOOPBACK = '127.0.0.1';

/** A web page can point a name of its own at this computer, so only this computer's own names are answered. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.mjs', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.csv', 'text/csv; charset=utf-8'],
  ['.json', 'application/json'],
  ['.geojson', 'application/geo+json'],
  ['.wasm', 'application/wasm'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.ico', 'image/x-icon'],
  ['.woff2', 'font/woff2'],
]);

const HEADERS = {
  'Cache-Control': 'no-cache',
  'X-Content-Type-Options': 'nosniff',
  // The page's own policy cannot forbid framing.
  'Content-Security-Policy': "connect-src 'self' blob: data:; frame-ancestors 'none'",
};

/** An asset is named for its content, so the browser may keep it, and fit again after the server has stopped. */
const KEPT = { 'Cache-Control': 'max-age=31536000, immutable' };

/** The app's files by their address. A request only ever looks here, so no path can lead out of the folder. */
function filesIn(folder: string, address = ''): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const [path, below] = [join(folder, entry.name), `${address}/${encodeURI(entry.name)}`];
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return filesIn(path, below);
    return entry.isFile() ? [[below, readFileSync(path)]] : [];
  });
}

function decline(response: ServerResponse, status: number): void {
  response.writeHead(status, { ...HEADERS, Allow: 'GET, HEAD', 'Content-Type': 'text/plain' });
  response.end(STATUS_CODES[status]);
}

/** Serves the built app on loopback. Rejects with the system's error if the port cannot be had. */
export async function serveApp(folder: string, port: number): Promise<Server> {
  if (!existsSync(join(folder, 'index.html'))) refuse('cli.serve.notBuilt', { folder });
  const files = new Map(filesIn(folder));
  const server = createServer(({ method, url = '/', headers }, response) => {
    if (!OWN_HOST.test(headers.host ?? '')) return decline(response, 403);
    if (method !== 'GET' && method !== 'HEAD') return decline(response, 405);
    const address = url.split('?')[0].replace(/^\/$/, '/index.html');
    const body = files.get(address);
    if (!body) return decline(response, 404);
    const type = CONTENT_TYPES.get(extname(address)) ?? 'application/octet-stream';
    const kept = address.startsWith('/assets/') && KEPT;
    response.writeHead(200, { ...HEADERS, ...kept, 'Content-Type': type, 'Content-Length': body.length }).end(body);
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, LOOPBACK, resolve));
  return server;
}
