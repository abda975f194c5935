import temml from 'temml';
import { root } from './paths.js';
import { cssTargets } from './supported-browsers.js';

/**
 * A Vite plugin that turns each String.raw`TeX` of a formulas.ts into MathML.
 * @type {import('vite').Plugin}
 */
const typesetFormulas = {
  name: 'typeset-formulas',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('/formulas.ts')) return undefined;
    return code.replace(/String\.raw`([^`]*)`/g, (_, tex) =>
      JSON.stringify(temml.renderToString(tex, { displayMode: true, throwOnError: true })),
    );
  },
};

/**
 * How Vite builds web/, for the site and for the package's element alike.
 * @param {import('./notices.js').Notices} [notices]
 * @returns {import('vite').InlineConfig}
 */
export const pageSettings = (notices) => ({
  root,
  configFile: false,
  logLevel: 'warn',
  plugins: [typesetFormulas, notices?.plugin()],
  // Blob workers that are classic scripts run from any origin, from a file and in a sandbox.
  worker: { format: 'iife', plugins: () => [notices?.plugin()] },
  build: { target: 'es2022', cssTarget: cssTargets },
});
