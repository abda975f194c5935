// Classic scripts run from any origin, from a file and in a sandbox, where modules do not. They
// cannot import each other, so these wrappers join the bundler's CommonJS chunks instead.
import { createHash } from 'node:crypto';
import { browserCheck } from './supported-browsers.js';

/** @typedef {{ fileName: string, code: string, imports: string[] }} Chunk */

/**
 * Runs in the page, as part of the main script.
 * @param {Record<string, (exports: object, require: Function) => void>} definitions
 *   Each script adds its chunks here.
 * @param {Record<string, string[]>} needs For each chunk that is loaded later, all that it requires.
 * @param {string} build
 * @param {string[]} soon These are fetched while the main chunk runs.
 */
function startChunks(definitions, needs, build, soon) {
  const main = /** @type {HTMLScriptElement | null} */ (document.currentScript);
  // A host may load the script as a module, which finds its own address only in a stack trace.
  const traced = /(?:https?|file):\/\/.+?(?=:\d+:\d+)/.exec(new Error().stack ?? '')?.[0];
  const source = main?.src || traced || document.baseURI;
  /** @type {Record<string, object>} */
  const modules = {};
  /** @type {Record<string, Promise<unknown> | undefined>} */
  const requests = {};

  /**
   * The bundler writes an `import()` as a `require` inside a promise, so there it may take its time.
   * A chunk's own `require`s never have to, since all that it needs is fetched with it.
   * @param {string} path
   * @returns {object}
   */
  function require(path) {
    const fetching = fetchFor(path);
    if (fetching.length > 0) return Promise.all(fetching).then(() => require(path));
    if (modules[path]) return modules[path];
    const exports = (modules[path] = {});
    definitions[path]?.(exports, require);
    return exports;
  }

  /** @param {string} path */
  function fetchFor(path) {
    const missing = (needs[path] ?? []).filter((each) => !definitions[each]);
    return missing.map((each) => (requests[each] ??= request(each)));
  }

  /** @param {string} path */
  function request(path) {
    const script = document.createElement('script');
    script.src = new URL(`${path}?${build}`, source).href;
    script.nonce = (main ?? document.querySelector('script[nonce]'))?.nonce ?? '';
    return new Promise((resolve) => {
      script.onload = script.onerror = resolve;
      document.head.append(script);
    }).then(() => {
      script.remove();
      requests[path] = undefined;
      // A script of another build, or a host's error page, loads without defining it.
      if (!definitions[path]) throw new Error(`${path} could not be loaded.`);
    });
  }

  void Promise.allSettled(soon.flatMap(fetchFor));
  return require;
}

/**
 * The main script, which runs at once, and the parts that it loads from beside itself on an
 * `import()`. A page may also hold all of them inline, with the main script last.
 * @param {Chunk} entry
 * @param {Chunk[]} others
 * @param {string[]} soon The file names of the parts that nearly every start needs.
 * @returns {{ main: string, parts: Record<string, string>, build: string }} A part's address ends in `?build`.
 */
export function classicScripts(entry, others, soon) {
  const chunks = [entry, ...others];
  // Chunks use each other's exports by their minified names, so all must be of one build.
  const hash = createHash('sha256');
  for (const { code } of chunks) hash.update(code);
  const build = hash.digest('hex').slice(0, 12);
  const definitions = `(globalThis.milkrunParts_${build} ??= {})`;

  /** @param {Chunk} chunk */
  const pathOf = (chunk) => `./${chunk.fileName}`;

  /** @param {Chunk} chunk */
  function withImports(chunk, found = new Set([chunk])) {
    for (const each of chunks)
      if (chunk.imports.includes(each.fileName) && !found.has(each))
        withImports(each, found.add(each));
    return [...found];
  }

  /**
   * A function in brackets is compiled at once, and so in the background, while its script arrives.
   * @param {Chunk} chunk
   */
  const definition = (chunk) =>
    `${definitions}['${pathOf(chunk)}'] = (function (exports, require) {${chunk.code}\n});\n`;

  const first = withImports(entry);
  const later = chunks.filter((chunk) => !first.includes(chunk));
  const needs = Object.fromEntries(
    later.map((chunk) => [pathOf(chunk), withImports(chunk).map(pathOf)]),
  );
  const start = `(${startChunks})(${definitions}, ${JSON.stringify(needs)}, '${build}', ${JSON.stringify(soon.map((name) => `./${name}`))})`;
  return {
    build,
    main: `if (${browserCheck}) {\n${first.map(definition).join('')}${start}('${pathOf(entry)}');\n}\n`,
    parts: Object.fromEntries(later.map((chunk) => [chunk.fileName, definition(chunk)])),
  };
}
