import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readContents } from './manual/contents.js';
import { framed } from './manual/frame.js';
import { addressOnSite, render } from './manual/markdown.js';
import { root, site } from './paths.js';

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');

/** Temml's sheet evens out the browsers' MathML. Its web font stays behind. */
const styles = () =>
  read('node_modules/temml/dist/Temml-Local.css').replace(/@font-face\s*{[^}]*}/g, '') +
  read('tools/manual/text.css') +
  read('tools/manual/frame.css');

/** @param {string} name */
function rendered(name) {
  try {
    return render(read(`docs/${name}`));
  } catch (cause) {
    throw new Error(`docs/${name} cannot be typeset.`, { cause });
  }
}

/**
 * Writes dist/manual/: the pages of docs/, their pictures, and the lesson.
 * @param {import('./notices.js').Notices} notices
 */
export function buildManual(notices) {
  const [docs, folder] = [join(root, 'docs'), join(site, 'manual')];
  /** @type {(name: string, content: string) => void} */
  const write = (name, content) => writeFileSync(join(folder, name), content);
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md') && name !== 'README.md');
  const groups = readContents(read('docs/README.md'), pages);
  const [icon = ''] = /data:image\/svg[^"]+/.exec(read('web/index.html')) ?? [];

  cpSync(docs, folder, { recursive: true, filter: (path) => !path.endsWith('.md') });
  for (const name of ['README.md', ...pages]) {
    const address = addressOnSite(name) ?? name;
    write(address, framed({ address, ...rendered(name) }, { groups, icon }));
  }
  write('lesson.html', read('examples/course.html').replaceAll('../dist/', '../'));
  write('manual.css', styles());
  notices.add('temml');
}
