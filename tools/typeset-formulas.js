import temml from 'temml';

/**
 * A Vite plugin that turns each String.raw`TeX` of a formulas.ts into MathML.
 * @type {import('vite').Plugin}
 */
export const typesetFormulas = {
  name: 'typeset-formulas',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('/formulas.ts')) return undefined;
    return code.replace(/String\.raw`([^`]*)`/g, (_, tex) =>
      JSON.stringify(temml.renderToString(tex, { displayMode: true, throwOnError: true })),
    );
  },
};
