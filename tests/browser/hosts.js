import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { root } from '../../tools/paths.js';

/**
 * A careless static host on a loopback origin of its own: it has `pages`, and dist/ and examples/
 * under /a/b/. It calls every script plain Latin-1 text.
 */
export async function startHost(pages = {}) {
  const server = createServer((request, response) => {
    const path = request.url.replace(/\?.*/, '').replace(/dist\/$/, 'dist/index.html');
    const file = /^\/a\/b\/((dist|examples)\/[\w-]+\.\w+)$/.exec(path)?.[1];
    const body = pages[path] ?? (file && readFileSync(root + file));
    const type = path.endsWith('.js') ? 'text/plain; charset=iso-8859-1' : 'text/html';
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, pages, close: () => server.close().closeAllConnections() };
}

export const hostPage = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><body>${body}</body></html>`;
