// Installs what a task is missing. It runs before `npm ci`, so it needs nothing but Node.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browsers.js';
import { fail, findProgram, run } from './commands.js';
import { root } from './paths.js';

/** @typedef {{ name: string, isPresent: () => unknown, debian: string[] }} Need `debian` lists alternatives. */

const headerFolders = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** @type {(name: string, command: string, debian: string) => Need} */
const program = (name, command, debian) => ({
  name,
  isPresent: () => findProgram(command),
  debian: [debian],
});

/** @type {(name: string, header: string, ...debian: string[]) => Need} */
const headers = (name, header, ...debian) => ({
  name,
  isPresent: () => headerFolders.some((folder) => existsSync(join(folder, header))),
  debian,
});

/** @satisfies {Record<string, Need[]>} */
const needs = {
  build: [
    program('Emscripten 3.1.6 or later', 'emcmake', 'emscripten'),
    program('CMake 3.21 or later', 'cmake', 'cmake'),
    program('Ninja', 'ninja', 'ninja-build'),
    headers('Eigen 3.4', 'eigen3/Eigen/Core', 'libeigen3-dev'),
    headers(
      'Boost 1.77 or later',
      'boost/math/tools/is_standalone.hpp',
      'libboost1.81-dev',
      'libboost-dev',
    ),
  ],
  native: [
    program('a C++20 compiler', 'c++', 'g++'),
    headers('doctest', 'doctest/doctest.h', 'doctest-dev'),
  ],
  chromium: [{ name: 'Chromium', isPresent: () => findBrowser('chromium'), debian: ['chromium'] }],
  firefox: [
    {
      name: 'Firefox',
      isPresent: () => findBrowser('firefox'),
      debian: ['firefox-esr', 'firefox'],
    },
  ],
  lint: [
    program('clang-format', 'clang-format', 'clang-format'),
    program('clang-tidy', 'clang-tidy', 'clang-tidy'),
  ],
};

/** @param {string[]} args */
function aptGet(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
  if (process.getuid?.() === 0) run('env', command.slice(1));
  else run('sudo', command);
}

/** @param {string} debianPackage */
function isOffered(debianPackage) {
  return spawnSync('apt-cache', ['show', debianPackage]).stdout.length > 0;
}

/** @param {Need[]} missing */
function installSystemPackages(missing) {
  const names = missing.map((need) => `  - ${need.name} (${need.debian.join(' or ')})`).join('\n');
  const canInstall = findProgram('apt-get') && (process.getuid?.() === 0 || findProgram('sudo'));
  if (!canInstall) fail(`Please install these (Debian's names in brackets), then retry:\n${names}`);

  console.log(`Installing these system packages with apt-get:\n${names}\n`);
  aptGet('update');
  const packages = missing.map((need) => need.debian.find(isOffered) ?? String(need.debian[0]));
  aptGet('install', '--yes', '--no-install-recommends', ...packages);
}

function installNpmPackages() {
  const stamp = join(root, 'node_modules', '.lock-hash');
  const lock = readFileSync(join(root, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  // Inside `npm install`, npm has just done this itself.
  if (process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'node_modules/vite')))
    return;
  console.log('Installing npm packages…');
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
  writeFileSync(stamp, hash);
}

/** @param {...keyof typeof needs} tasks */
export function setUp(...tasks) {
  const missing = tasks.flatMap((task) => needs[task]).filter((need) => !need.isPresent());
  if (missing.length > 0) installSystemPackages(missing);
  installNpmPackages();
}
