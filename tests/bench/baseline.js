// Earlier releases, to measure against in the same run. Each is built once.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../tools/paths.js';

/** The folder that holds this commit, with its `lib` and `dist`. */
export function built(commit) {
  const folder = join(root, 'build', commit);
  if (!existsSync(join(folder, 'dist/index.html'))) {
    console.log(`Building ${commit}, which takes a few minutes…`);
    mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 1e9 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    execFileSync(process.execPath, ['tools/build.js'], { cwd: folder });
  }
  return folder;
}

/** The first release, which the speed of percentiles is measured against. */
export const baselineCommit = '61a597f';

export async function loadBaseline() {
  const library = join(built(baselineCommit), 'lib/index.js');
  return (await import(pathToFileURL(library))).loadSolver();
}
