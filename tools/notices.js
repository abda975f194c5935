import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

/** @type {(...path: string[]) => string} */
const read = (...path) => readFileSync(join(root, ...path), 'utf8');

/** Collects the npm packages that end up in a bundle, to pass on their licences. */
export class Notices {
  /** @type {Set<string>} */
  #folders = new Set();

  /** @returns {import('vite').Plugin} */
  plugin() {
    return {
      name: 'notices',
      renderChunk: (_, chunk) => {
        for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
          const folder = /node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
          if (folder && renderedLength > 0) this.#folders.add(folder);
        }
      },
    };
  }

  text() {
    const licences = [...this.#folders].sort().map((folder) => {
      const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
      if (!file) throw new Error(`${folder} has no licence file.`);
      return `${folder.replace('node_modules/', '')}\n\n${read(folder, file)}`;
    });
    return [read('LICENSE'), read('NOTICES.md'), ...licences].join(`\n${'-'.repeat(72)}\n\n`);
  }
}
