// The first release, which the speed of percentiles is measured against. It is built once.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../tools/paths.js';

export const baselineCommit = '61a597f';

export async function loadBaseline() {
  const folder = join(root, 'build', baselineCommit);
  const library = join(folder, 'lib/index.js');
  if (!existsSync(library)) {
    console.log(`Building ${baselineCommit}, which takes a few minutes…`);
    mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', baselineCommit], { cwd: root, maxBuffer: 1e9 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    execFileSync(process.execPath, ['tools/build.js'], { cwd: folder });
  }
  return (await import(pathToFileURL(library))).loadSolver();
}
