// Classic scripts run from any origin, from a file and in a sandbox, where modules do not. They
// cannot import each other, so these wrappers join two CommonJS chunks instead.
import { createHash } from 'node:crypto';
import { browserCheck } from './supported-browsers.js';

/** @typedef {{ fileName: string, code: string }} Chunk */

/**
 * `main` runs at once, and loads `part` from beside itself on its one `import()`. The bundler
 * writes that as a `require` inside a promise, so this `require` may take its time. A page may also
 * hold both scripts inline.
 * @param {Chunk} main
 * @param {Chunk} part
 */
export function classicScripts(main, part) {
  // The part uses the main script's exports by their minified names, so both must be of one build.
  const build = createHash('sha256')
    .update(main.code + part.code)
    .digest('hex')
    .slice(0, 12);
  const slot = `globalThis.milkrunPart_${build}`;

  return {
    main: `(function () {
if (!${browserCheck}) return;
const exports = {}, source = document.currentScript?.src;
async function requirePart() {
  if (!${slot}) await new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = new URL('${part.fileName}?${build}', source);
    script.onload = resolve;
    script.onerror = reject;
    document.head.append(script);
  });
  ${slot}({}, () => exports);
}
(function (require) {${main.code}
})(requirePart);
})();
`,
    part: `${slot} = (exports, require) => {${part.code}\n};\n`,
  };
}
