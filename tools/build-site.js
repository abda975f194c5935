import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { Notices } from './notices.js';
import { root, site } from './paths.js';
import { slimPlot } from './slim-plot.js';
import { typesetFormulas } from './typeset-formulas.js';

const banner =
  '/*! Milkrun calculator. MIT licence; notices.txt has those of the parts inside. */\n';

/**
 * One classic script. Those, and blob workers, run from any origin, from a file and in a sandbox.
 * @param {string} entry
 * @param {Notices} notices
 */
async function bundle(entry, notices) {
  const built = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [typesetFormulas, slimPlot, notices.plugin()],
    worker: { format: 'iife', plugins: () => [notices.plugin()] },
    build: {
      write: false,
      target: 'es2022',
      cssTarget: 'chrome110',
      lib: { entry, name: 'milkrun', formats: ['iife'] },
    },
  });
  const [{ output }] = /** @type {[import('vite').Rolldown.RolldownOutput]} */ (built);
  // In ASCII, it reads the same whatever character set a host claims.
  /** @param {string} character */
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return banner + output[0].code.replace(/[\u0080-\uffff]/g, escape);
}

/** @param {string} code */
const inline = (code) => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

/** Writes dist/: the page, its script, the order readers, and everything in a single file. */
export async function buildSite() {
  const notices = new Notices();
  const page = readFileSync(join(root, 'web/index.html'), 'utf8');
  const script = await bundle('web/main.ts', notices);
  const readers = await bundle('web/import/reader-script.ts', notices);
  const licences = `<!--\n${notices.text().replaceAll('--', '==')}-->`;
  const files = {
    'index.html': page,
    'milkrun.js': script,
    'milkrun-orders.js': readers,
    'milkrun-offline.html': page.replace(
      /<script src.*<\/script>/,
      () => inline(script) + inline(readers) + licences,
    ),
    'notices.txt': notices.text(),
  };
  rmSync(site, { recursive: true, force: true });
  mkdirSync(site);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(site, name), content);
}
