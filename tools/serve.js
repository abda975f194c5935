import { createReadStream, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { site } from './paths.js';

/** @type {Record<string, string>} */
const contentTypes = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

/**
 * Serves the files directly in `folder`, on loopback only.
 * @param {string} folder
 * @param {number} port 0 takes any free port.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port) {
  const server = createServer((request, response) => {
    const name = (request.url ?? '').replace(/\?.*/s, '').slice(1) || 'index.html';
    // A name must match a listed file, so no path can lead out of the folder.
    const entries = readdirSync(folder, { withFileTypes: true });
    if (!entries.some((entry) => entry.isFile() && entry.name === name)) {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
      return;
    }
    response.writeHead(200, {
      'content-type': contentTypes[extname(name)] ?? 'application/octet-stream',
      'cache-control': 'no-cache',
    });
    createReadStream(join(folder, name))
      .on('error', () => response.destroy())
      .pipe(response);
  });
  return new Promise((resolve, reject) => {
    server.on('error', reject).listen(port, '127.0.0.1', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolve({
        url: `http://127.0.0.1:${address.port}/`,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}

export const usualPort = 4173;

/**
 * Serves the built site and prints its address. Without `port`, any free one will do.
 * @param {string} [port]
 */
export async function serveSite(port) {
  try {
    const { url } = await (port
      ? serve(site, Number(port))
      : serve(site, usualPort).catch(() => serve(site, 0)));
    console.log(`\nMilkrun calculator: ${url}\nCtrl+C stops it.`);
  } catch (error) {
    console.error(`Cannot serve on port ${port}: ${/** @type {Error} */ (error).message}`);
    process.exitCode = 1;
  }
}
