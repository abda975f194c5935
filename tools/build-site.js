import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { classicScripts } from './classic-scripts.js';
import { Notices } from './notices.js';
import { root, site } from './paths.js';
import { pageSettings } from './page-settings.js';
import { browserCheck } from './supported-browsers.js';

const banner =
  '/*! Milkrun calculator. MIT licence; notices.txt has those of the parts inside. */\n';

/**
 * In ASCII, a script reads the same whatever character set a host claims.
 * @param {string} code
 */
function finished(code) {
  /** @param {string} character */
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return banner + code.replace(/[\u0080-\uffff]/g, escape);
}

/**
 * The page's script, and the one that only an import needs.
 * @param {Notices} notices
 */
async function bundle(notices) {
  const settings = pageSettings(notices);
  const built = await build({
    ...settings,
    build: {
      ...settings.build,
      write: false,
      lib: { entry: 'web/main.ts', formats: ['cjs'], fileName: () => 'milkrun.js' },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: { chunkFileNames: 'milkrun-orders.js' },
      },
    },
  });
  const [{ output }] = /** @type {[import('vite').Rolldown.RolldownOutput]} */ (built);
  const [main, part, ...others] = output;
  if (part?.type !== 'chunk' || others.length > 0) throw new Error('The page must be two scripts.');
  const scripts = classicScripts(main, part);
  return { script: finished(scripts.main), readers: finished(scripts.part) };
}

/** @param {string} code */
const inline = (code) => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

/** Writes dist/: the page, its script, the order readers, and everything in a single file. */
export async function buildSite() {
  const notices = new Notices();
  const template = readFileSync(join(root, 'web/index.html'), 'utf8');
  const page = template.replace('/* browser check */', () => `${browserCheck};`);
  const { script, readers } = await bundle(notices);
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
