// npm run lint
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildWasm, configureNative, emscriptenFlags } from './build-cpp.js';
import { checkIncludes } from './check-includes.js';
import { fail, run, runPackage } from './commands.js';
import { root } from './paths.js';
import { setUp, setUpClangTidy } from './setup.js';

/** @type {(pattern: RegExp, ...folders: string[]) => string[]} */
const filesIn = (pattern, ...folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  );

/** @param {string[][]} jobs The arguments of each run. */
async function clangTidy(jobs) {
  const program = setUpClangTidy();
  let isClean = true;
  async function work() {
    for (let args; (args = jobs.pop());) {
      await promisify(execFile)(program, ['--quiet', ...args], { cwd: root }).catch((error) => {
        console.error(error.stdout || error.message);
        isClean = false;
      });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (!isClean) fail('clang-tidy found problems.');
}

setUp('build', 'native', 'lint');
run('clang-format', [
  '--dry-run',
  '--Werror',
  ...filesIn(/\.[ch]pp$/, 'core', 'wasm', 'tests', 'examples'),
]);
checkIncludes(filesIn(/\.[ch]pp$/, 'core'));
runPackage('prettier', ['--check', '.']);
runPackage('eslint', ['.']);
runPackage('tsc', []);

await buildWasm();
const native = ['-p', configureNative(), '--extra-arg=-Wno-unknown-warning-option'];
const cross = ['-p', 'build/wasm', ...emscriptenFlags().map((flag) => `--extra-arg=${flag}`)];
await clangTidy([
  ...filesIn(/\.cpp$/, 'core', 'tests/core', 'examples').map((file) => [...native, file]),
  ...filesIn(/\.cpp$/, 'wasm').map((file) => [...cross, file]),
]);
console.log('All linters pass.');
