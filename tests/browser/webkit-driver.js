// Playwright cannot drive an installed WebKit, so this speaks WebDriver to WebKitGTK's own driver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { deadProxy } from '../../tools/browsers.js';
import { findProgram } from '../../tools/commands.js';

export const hasWebkit = Boolean(findProgram('WebKitWebDriver') && findProgram('Xvfb'));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKit has no headless mode. Xvfb finds a free display, and prints its number. */
async function startDisplay() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(screen.stdout, 'data');
  return { screen, name: `:${String(number).trim()}` };
}

/** Hands `use` a function that sends a command to a new session, and then ends all it started. */
export async function withWebkit(use) {
  const [{ screen, name }, port] = await Promise.all([startDisplay(), freePort()]);
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, DISPLAY: name, GDK_BACKEND: 'x11' },
    stdio: 'ignore',
  });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 });
    // WebDriver's own `proxy` capability with a `noProxy` list crashes WebKitGTK now and then.
    const proxy = `--proxy=http://${deadProxy.host}:${deadProxy.port}`;
    const args = ['--automation', proxy, '--ignore-host=127.0.0.1'];
    const { sessionId } = await send('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { args } } },
    });
    try {
      await use((path, body) => send('POST', `/session/${sessionId}/${path}`, body));
    } finally {
      await send('DELETE', `/session/${sessionId}`);
    }
  } finally {
    driver.kill();
    screen.kill();
  }
}
