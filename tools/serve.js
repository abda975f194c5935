import { createReadStream, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { site } from './paths.js';

/** @type {Record<string, string>} */
const contentTypes = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

/**
 * What lies at this path. Each step must match a listed name, so no path can lead out of the folder.
 * @type {(folder: string, steps: string[]) => import('node:fs').Dirent | undefined}
 */
function entryAt(folder, [step, ...rest]) {
  const entry = readdirSync(folder, { withFileTypes: true }).find(({ name }) => name === step);
  if (rest.length === 0) return entry;
  return entry?.isDirectory() ? entryAt(join(folder, entry.name), rest) : undefined;
}

/**
 * Serves the files in `folder` and its sub-folders, on loopback only.
 * @param {string} folder
 * @param {number} port 0 takes any free port.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port) {
  const server = createServer((request, response) => {
    const name = (request.url ?? '').replace(/\?.*/s, '').replace(/\/$/, '/index.html').slice(1);
    const entry = entryAt(folder, name.split('/'));
    if (entry?.isDirectory()) {
      // Without the slash, the links of the folder's index would start one folder too high.
      response.writeHead(302, { location: `/${name}/` }).end();
      return;
    }
    if (!entry?.isFile()) {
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
