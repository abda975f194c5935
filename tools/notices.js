import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

/** @type {(...path: string[]) => string} */
const read = (...path) => readFileSync(join(root, ...path), 'utf8');

/** The build tools write helpers of their own into a bundle. These packages have their licences. */
const helpers = [
  { id: /^\0rolldown\//, name: 'rolldown' },
  { id: /^\0@oxc-project/, name: '@oxc-project/types' },
  { id: /^\0vite\/|\?worker&inline$/, name: 'vite' },
];

/** @param {string} id A module, as the bundler names it. */
const packageOf = (id) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ??
  helpers.find((helper) => helper.id.test(id))?.name;

/** @param {string} name */
function dependenciesOf(name) {
  if (helpers.some((helper) => helper.name === name)) return [];
  const { dependencies = {} } = JSON.parse(read('node_modules', name, 'package.json'));
  // Types are no code, and Lit's stand-in for the DOM is only for servers.
  return Object.keys(dependencies).filter((each) => !/^@types\/|ssr-dom-shim$/.test(each));
}

/** @param {string} name */
function licenceOf(name) {
  const files = readdirSync(join(root, 'node_modules', name)).filter((file) =>
    /licen[cs]e|^notice/i.test(file),
  );
  if (files.length === 0) throw new Error(`${name} has no licence file.`);
  const text = files.map((file) => read('node_modules', name, file)).join('\n');
  // Vite goes on with the packages inside its own program, of which no bundle holds any.
  return name === 'vite' ? text.replace(/^# Licenses of bundled dependencies.*/ms, '') : text;
}

/** Collects the npm packages that end up in a bundle, to pass on their licences. */
export class Notices {
  /** @type {Set<string>} */
  #bundled = new Set();
  /** @type {Set<string | undefined>} Packages that the bundler read, even if it kept nothing. */
  #read = new Set();

  /** @param {string} name A package of which something is copied without the bundler. */
  add(name) {
    this.#bundled.add(name);
  }

  /** @returns {import('vite').Plugin} */
  plugin() {
    return {
      name: 'notices',
      moduleParsed: ({ id }) => void this.#read.add(packageOf(id)),
      renderChunk: (_, chunk) => {
        for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
          const name = packageOf(id);
          if (name && renderedLength > 0) this.add(name);
        }
      },
    };
  }

  /** A dependency that the bundler never read may be built into its package's file, as D3's are. */
  #packages() {
    const names = new Set(this.#bundled);
    for (const name of names)
      for (const each of dependenciesOf(name)) if (!this.#read.has(each)) names.add(each);
    return [...names].sort();
  }

  text() {
    const inBinary = readdirSync(join(root, 'licences')).map(
      (file) => `${file.replace('.txt', '')}\n\n${read('licences', file)}`,
    );
    const inScripts = this.#packages().map((name) => `${name}\n\n${licenceOf(name)}`);
    return [read('LICENSE'), read('NOTICES.md'), ...inBinary, ...inScripts].join(
      `\n${'-'.repeat(72)}\n\n`,
    );
  }
}
