import { buildWasm } from './build-cpp.js';
import { Notices } from './notices.js';
import { setUp } from './setup.js';

/** Sets up, then builds the WebAssembly, the package's modules in lib/ and the site in dist/. */
export async function buildAll() {
  setUp('build');
  await buildWasm();
  const notices = new Notices();
  // These import npm packages, which only exist now.
  await (await import('./build-library.js')).buildLibrary(notices);
  await (await import('./build-site.js')).buildSite(notices);
}
