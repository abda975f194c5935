// Installs the package outside the checkout, from a tarball and from a git URL, and uses it.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { chromiumOptions } from '../../tools/browsers.js';
import { root, site } from '../../tools/paths.js';
import { serve } from '../../tools/serve.js';

const scratch = mkdtempSync(join(tmpdir(), 'milkrun-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => join(root, 'node_modules/.bin', name);

/** A repository with the files as they are now, committed or not. */
function copyToRepository() {
  const repository = join(scratch, 'repository');
  const files = run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((name) => name && existsSync(root + name)))
    cpSync(root + file, join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-m',
    'Test',
  );
  return `git+file://${repository}`;
}

const routes = {
  tarball: () =>
    join(
      scratch,
      run(root, 'npm', 'pack', '--pack-destination', scratch).trim().split('\n').at(-1),
    ),
  git: copyToRepository,
};

async function checkViteApp(app) {
  run(
    app,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.ts',
    'element.ts',
  );
  run(app, tool('vite'), 'build', '--assetsDir', '.');
  const server = await serve(join(app, 'dist'), 0);
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    await page.goto(server.url);
    assert.equal((await logged).text(), '1264.25 invalid 1.5');
    await page.waitForFunction(() => document.title === '1264.25 true undefined');
    await page.getByRole('button', { name: 'Import orders' }).click();
    await page.getByRole('button', { name: 'Try a made-up sample' }).click();
    await page.getByRole('button', { name: 'Apply' }).waitFor();
  } finally {
    await browser.close();
    server.close();
  }
}

async function checkCommand(app) {
  const command = join(app, 'node_modules/.bin/milkrun-calculator');
  const server = spawn(command, ['--port', '0']);
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
    assert.match(await (await fetch(url)).text(), /<milkrun-calculator/);
    assert.equal((await fetch(`${url}..%2fpackage.json`)).status, 404);
  } finally {
    server.kill();
  }
  run(app, 'npx', '--no', '--', 'milkrun-calculator', '--copy', 'public/site');
  const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
  assert.deepEqual(filesIn(join(app, 'public/site')), filesIn(site));
  assert.throws(() => run(app, command, '--copy', '.'), /is another page/);
  writeFileSync(join(app, 'table.csv'), 'load\n0.5\n');
  assert.equal(JSON.parse(run(app, command, 'solve', 'table.csv', '--json'))[0].meanLap, 1200);
}

for (const [route, source] of Object.entries(routes)) {
  test(`installed from a ${route}`, async () => {
    const app = join(scratch, route);
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    cpSync(new URL('app', import.meta.url), app, { recursive: true });
    run(app, 'npm', 'install', '--no-audit', '--no-fund', source());

    run(
      app,
      tool('tsc'),
      '--noCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--outDir',
      'node',
      'main.ts',
    );
    assert.equal(run(app, process.execPath, 'node/main.js'), '1264.25 invalid 1.5\n');
    await checkViteApp(app);
    await checkCommand(app);
  });
}
