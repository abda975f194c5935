// The oldest browsers that run the page, and what an older one shows instead.

const oldest = { Chrome: '111', Firefox: '115', Safari: '16.4' };
const versions = Object.entries(oldest);

export const cssTargets = versions.map(([name, version]) => name.toLowerCase() + version);

const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
  versions.map((pair) => pair.join(' ')),
);

/**
 * An expression that is true in a browser that is new enough. In any other, it puts a sentence into
 * each calculator. It is ES5, so that a browser which cannot parse the page's script still runs it.
 */
export const browserCheck = `(function () {
  if ([].toSpliced && window.DecompressionStream && window.WebAssembly &&
      CSS.supports('color', 'color-mix(in srgb, red, red)')) return true;
  function explain() {
    var all = document.getElementsByTagName('milkrun-calculator');
    for (var i = 0; i < all.length; i++)
      all[i].innerHTML = '<p>Milkrun calculator needs ${names}, or later, with WebAssembly switched on.</p>';
  }
  explain();
  document.addEventListener('DOMContentLoaded', explain);
})()`;
