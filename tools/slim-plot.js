/** Maps, triangulation and named colour schemes: parts of Plot, which no chart here uses. */
const unusedPackages = ['d3-geo', 'd3-delaunay', 'd3-scale-chromatic', 'd3-random'];

/**
 * A Vite plugin that leaves those parts of D3 out. Plot lists them in tables, so tree shaking
 * cannot.
 * @type {import('vite').Plugin}
 */
export const slimPlot = {
  name: 'slim-plot',
  async transform(code, id) {
    if (!id.includes('/@observablehq/plot/')) return undefined;
    const modules = await Promise.all(unusedPackages.map((name) => import(name)));
    const unused = new Set(modules.flatMap((module) => Object.keys(module)));
    // Making a number format takes 30 ms at start-up, and the charts bring their own.
    const lazy = code.replace(
      'const format = numberFormat(locale);',
      'const format = { format: (value) => numberFormat(locale).format(value) };',
    );
    return lazy.replace(/import \{([^}]*)\} from ['"]d3['"];/, (_, /** @type {string} */ list) => {
      const imports = list.split(',').map((item) => item.trim().split(' as '));
      const kept = imports.filter(([name = '']) => !unused.has(name));
      const dropped = imports.filter((item) => !kept.includes(item));
      const keptList = kept.map((item) => item.join(' as ')).join();
      const stubs = dropped.map((item) => `function ${item.at(-1)}() {}`).join('');
      return `import { ${keptList} } from 'd3'; ${stubs}`;
    });
  },
};
