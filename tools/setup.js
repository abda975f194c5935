// Installs what a task is missing. It runs before `npm ci`, so it needs nothing but Node.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browsers.js';
import { fail, findProgram, run } from './commands.js';
import { root } from './paths.js';
import { isAtLeast, machineProblem, packagesProblem } from './requirements.js';

/** @typedef {{ name: string, isPresent: () => unknown, debian: string[] }} Need `debian` lists alternatives. */

const isRoot = process.getuid?.() === 0;
const osRelease = '/etc/os-release';
const headerFolders = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** @type {(name: string, command: string, debian: string) => Need} */
const program = (name, command, debian) => ({
  name,
  isPresent: () => findProgram(command),
  debian: [debian],
});

/** @type {(name: string, command: string, debian: string, least: string) => Need} */
const recentProgram = (name, command, debian, least) => ({
  name: `${name} ${least} or later`,
  isPresent: () =>
    isAtLeast(spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout ?? '', least),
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
    recentProgram('Emscripten', 'emcc', 'emscripten', '3.1.6'),
    recentProgram('CMake', 'cmake', 'cmake', '3.21'),
    program('Ninja', 'ninja', 'ninja-build'),
    program('Zopfli', 'zopfli', 'zopfli'),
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
  webkit: [
    program('WebKit’s driver', 'WebKitWebDriver', 'webkit2gtk-driver'),
    program('Xvfb', 'Xvfb', 'xvfb'),
  ],
  lint: [
    program('clang-format', 'clang-format', 'clang-format'),
    program('clang-tidy', 'clang-tidy', 'clang-tidy'),
  ],
};

/** @param {string[]} args */
function aptGet(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
  if (isRoot) run('env', command.slice(1));
  else run('sudo', command);
}

/** @param {string} debianPackage */
function isOffered(debianPackage) {
  return spawnSync('apt-cache', ['show', debianPackage]).stdout.length > 0;
}

/** @param {Need[]} missing */
const listed = (missing) =>
  missing.map((need) => `  - ${need.name} (${need.debian.join(' or ')})`).join('\n');

/** @param {Need[]} wanted */
const absent = (wanted) => wanted.filter((need) => !need.isPresent());

/**
 * Installs what it can. If some are still missing, it returns what to do about them.
 * @param {Need[]} wanted
 */
function installSystemPackages(wanted) {
  const missing = absent(wanted);
  if (missing.length === 0) return undefined;
  /** @param {Need[]} left */
  const request = (left) =>
    `Please install these (Debian's names in brackets), then retry:\n${listed(left)}`;
  if (!findProgram('apt-get') || !(isRoot || findProgram('sudo'))) return request(missing);
  const tooOld = existsSync(osRelease) && packagesProblem(readFileSync(osRelease, 'utf8'));
  if (tooOld) return `${tooOld}\nOr, to stay on this system: ${request(missing)}`;

  console.log(`Installing these with ${isRoot ? '' : 'sudo '}apt-get:\n${listed(missing)}\n`);
  aptGet('update');
  const packages = missing.flatMap((need) => need.debian.find(isOffered) ?? []);
  aptGet('install', '--yes', '--no-install-recommends', ...packages);
  const left = absent(missing);
  if (left.length === 0) return undefined;
  return `apt-get has none that will do, or an older one comes first on PATH. ${request(left)}`;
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
  const problem =
    machineProblem({ node: process.versions.node, platform: process.platform }) ??
    installSystemPackages(tasks.flatMap((task) => needs[task]));
  if (problem) fail(problem);
  installNpmPackages();
}

/** Only Linux has WebKit's driver, so the tests go on without it. */
export function setUpWebkit() {
  const problem = installSystemPackages(needs.webkit);
  if (problem) console.warn(`The tests in WebKit are left out. ${problem}\n`);
}

/** Version 22 skips the libraries' headers, which take most of an older one's time. */
export function setUpClangTidy() {
  const quick = 'clang-tidy-22';
  if (findProgram('apt-cache') && isOffered(quick))
    installSystemPackages([program('a quicker clang-tidy', quick, quick)]);
  return findProgram(quick) ? quick : 'clang-tidy';
}
