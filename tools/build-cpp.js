import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './commands.js';
import { root } from './paths.js';

/** @param {string} folder */
const isConfigured = (folder) => existsSync(join(root, folder, 'build.ninja'));

/** @param {string} folder */
const configuration = (folder) => [
  ...['-S', '.', '-B', folder, '-G', 'Ninja'],
  '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
];

// Debian's Emscripten looks for its own Node modules here.
const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
const env = { ...process.env, NODE_PATH };

/** What a plain Clang needs to read the bindings. */
export function emscriptenFlags() {
  const flags = execFileSync('em++', ['--cflags'], { env, encoding: 'utf8' }).trim().split(/\s+/);
  return [
    '--target=wasm32-unknown-emscripten',
    '-iwithsysroot/include/compat',
    ...flags.filter((flag) => flag.startsWith('--sysroot')),
  ];
}

/**
 * The core's own limits, for code that needs them before it has a solver.
 * @param {string} folder
 */
async function inputLimits(folder) {
  const { default: createEngine } = await import(pathToFileURL(join(folder, 'means.js')).href);
  const module = await WebAssembly.compile(readFileSync(join(folder, 'means.wasm')));
  const engine = await createEngine({
    /** @type {(imports: WebAssembly.Imports, receive: (instance: object) => void) => object} */
    instantiateWasm: (imports, receive) => WebAssembly.instantiate(module, imports).then(receive),
  });
  return engine.inputLimits();
}

/**
 * From Emscripten 4.0.4 on, the glue names its binary by a URL, which a bundler would inline. It is
 * never fetched, as the loader hands the binary over.
 * @param {string} glue
 */
export const withoutBinaryUrl = (glue) =>
  glue.replace(/new URL\(\s*(["']\w+\.wasm["']),\s*import\.meta\.url\s*\)(\.href)?/g, '$1');

/**
 * A file as gzip in base64. Zopfli writes the same format as zlib, some 5 % smaller.
 * @param {string} file
 */
const packed = (file) => execFileSync('zopfli', ['--i5', '-c', file]).toString('base64');

/** Compiles the core and its bindings to build/wasm. */
export async function buildWasm() {
  const folder = 'build/wasm';
  if (!isConfigured(folder)) run('emcmake', ['cmake', ...configuration(folder)], { env });
  run('cmake', ['--build', folder], { env });

  /** @param {string} name */
  const built = (name) => join(root, folder, name);
  for (const name of ['whole', 'means']) {
    const glue = built(`${name}.js`);
    writeFileSync(glue, withoutBinaryUrl(readFileSync(glue, 'utf8')));
    writeFileSync(
      built(`${name}-module.js`),
      `export { default as createEngine } from './${name}.js';\n` +
        `export const packedBinary = '${packed(built(`${name}.wasm`))}';\n`,
    );
  }
  const limits = JSON.stringify(await inputLimits(join(root, folder)));
  writeFileSync(built('input-limits.js'), `export default ${limits};\n`);
}

/** Prepares build/native: the core and its tests, under the sanitizers. */
export function configureNative() {
  const folder = 'build/native';
  const options = ['-DMILKRUN_TESTS=ON', '-DMILKRUN_SANITIZE=ON'];
  const optimised = ['-DCMAKE_BUILD_TYPE=Checked', '-DCMAKE_CXX_FLAGS=-O1 -g1'];
  if (!isConfigured(folder)) run('cmake', [...configuration(folder), ...options, ...optimised]);
  return folder;
}
