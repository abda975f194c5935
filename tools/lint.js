// npm run lint
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildWasm, configureNative, emscriptenFlags } from './build-cpp.js';
import { checkIncludes } from './check-includes.js';
import { fail, packageProgram, run } from './commands.js';
import { root } from './paths.js';
import { setUp, setUpClangTidy } from './setup.js';

/** @type {(pattern: RegExp, ...folders: string[]) => string[]} */
const filesIn = (pattern, ...folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  );

/** @param {string[][]} jobs Each is a program and its arguments. They share the cores. */
async function runAll(jobs) {
  let isClean = true;
  async function work() {
    for (let job; (job = jobs.pop());) {
      const [program = '', ...args] = job;
      await promisify(execFile)(program, args, { cwd: root }).catch((error) => {
        console.error(`${error.stdout}${error.message}`);
        isClean = false;
      });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (!isClean) fail('The linters found problems.');
}

setUp('build', 'native', 'lint');
run('clang-format', [
  '--dry-run',
  '--Werror',
  ...filesIn(/\.[ch]pp$/, 'core', 'wasm', 'tests', 'examples'),
]);
checkIncludes(filesIn(/\.[ch]pp$/, 'core'));
await runAll([
  [packageProgram('prettier'), '--check', '.'],
  [packageProgram('tsc')],
  [packageProgram('eslint'), '.'],
]);

await buildWasm();
const native = ['-p', configureNative(), '--extra-arg=-Wno-unknown-warning-option'];
const cross = ['-p', 'build/wasm', ...emscriptenFlags().map((flag) => `--extra-arg=${flag}`)];
const tidy = [setUpClangTidy(), '--quiet'];
await runAll([
  ...filesIn(/\.cpp$/, 'core', 'tests/core', 'examples').map((file) => [...tidy, ...native, file]),
  ...filesIn(/\.cpp$/, 'wasm').map((file) => [...tidy, ...cross, file]),
]);
console.log('All linters pass.');
