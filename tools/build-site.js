import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { buildManual } from './build-manual.js';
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

/** The large parts are named after what they hold. */
const partNames = new Map([
  ['import-panel', 'orders'],
  ['means-worker', 'means'],
  ['solver-worker', 'solver'],
]);

/** The first chart needs all of these, and in many small files they would compress worse. */
const firstChartParts = [
  { name: 'curves', test: /web[\\/](ui[\\/]latest|views[\\/]curves[\\/](?!caption|thumbnail))/ },
  {
    name: 'charts',
    test: /web[\\/]charts[\\/](?!theme|looks|legend|ring)|node_modules[\\/](@observablehq|d3|internmap|isoformat|delaunator|robust-predicates|interval-tree|binary-search)/,
  },
];

/** @param {{ name: string }} chunk */
const partFile = ({ name }) =>
  `milkrun-${partNames.get(name) ?? name.replace(/-(view|panel)$/, '')}.js`;

/**
 * The main script, and the parts that it loads.
 * @param {Notices} notices
 */
async function bundle(notices) {
  const settings = pageSettings(notices);
  const built = await build({
    ...settings,
    build: {
      ...settings.build,
      write: false,
      lib: { entry: 'web/element/calculator.ts', formats: ['cjs'], fileName: () => 'milkrun.js' },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: {
          chunkFileNames: partFile,
          codeSplitting: { includeDependenciesRecursively: false, groups: firstChartParts },
        },
      },
    },
  });
  const [{ output }] = /** @type {[import('vite').Rolldown.RolldownOutput]} */ (built);
  const [entry, ...others] = output;
  const {
    main,
    parts,
    build: id,
  } = classicScripts(
    entry,
    others.filter((each) => each.type === 'chunk'),
    ['milkrun-means.js', 'milkrun-curves.js'],
  );
  return {
    id,
    main: finished(main),
    parts: Object.fromEntries(Object.entries(parts).map(([name, code]) => [name, finished(code)])),
  };
}

/** @param {string} code */
const inline = (code) => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

/** Writes dist/: the page, its scripts, the page in a single file, and the manual. */
export async function buildSite(notices = new Notices()) {
  const template = readFileSync(join(root, 'web/index.html'), 'utf8');
  const page = template.replace('/* browser check */', () => `${browserCheck};`);
  const { main, parts, id } = await bundle(notices);
  const licences = `<!--\n${notices.text().replaceAll('--', '==')}-->`;
  const files = {
    // The means come in beside the main script, which then asks for the charts. So the answer is
    // worked out and laid out while the charts, the largest of the three, are still on their way.
    'index.html': page.replace(
      '</head>',
      `  <link rel="preload" as="script" href="milkrun-means.js?${id}" />\n  </head>`,
    ),
    'milkrun.js': main,
    ...parts,
    'milkrun-offline.html': page.replace(
      /<script src.*<\/script>/,
      () => [...Object.values(parts), main].map(inline).join('') + licences,
    ),
  };
  rmSync(site, { recursive: true, force: true });
  mkdirSync(site);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(site, name), content);
  buildManual(notices);
  writeFileSync(join(site, 'notices.txt'), notices.text());
}
