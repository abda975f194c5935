// Whether this machine can build the project. Each check returns what to do, or else nothing.

/**
 * Whether the first version number in `text` is `least` or later.
 * @param {string} text
 * @param {string} least
 */
export function isAtLeast(text, least) {
  const [found = '0'] = /\d+(\.\d+)*/.exec(text) ?? [];
  return found.localeCompare(least, 'en', { numeric: true }) >= 0;
}

/**
 * Vite needs these versions of Node, and the build needs a Unix shell's tools.
 * @param {{ node: string, platform: string }} machine
 */
export function machineProblem({ node, platform }) {
  if (platform === 'win32')
    return 'The build does not run on Windows itself. Run `wsl --install -d Ubuntu-24.04`, and clone and build the project in there.';
  if (isAtLeast(node, node.startsWith('20.') ? '20.19' : '22.12')) return undefined;
  return `This needs Node 20.19, or 22.12 or later (got ${node}). Install one from https://nodejs.org, then retry.`;
}

/** @type {Record<string, { name: string, least: string }>} */
const oldestSystems = {
  debian: { name: 'Debian', least: '12' },
  ubuntu: { name: 'Ubuntu', least: '24.04' },
};

/**
 * Older releases offer an Emscripten or a Boost that is too old. Debian's testing has no number.
 * @param {string} osRelease The text of /etc/os-release.
 */
export function packagesProblem(osRelease) {
  /** @param {string} key */
  const read = (key) => new RegExp(`^${key}="?([^"\n]*)`, 'm').exec(osRelease)?.[1];
  const [system, version] = [oldestSystems[read('ID') ?? ''], read('VERSION_ID')];
  if (!system || !version || isAtLeast(version, system.least)) return undefined;
  return `The packages of ${system.name} ${version} are too old. Use Debian 12 or Ubuntu 24.04, or later; a container will do.`;
}
