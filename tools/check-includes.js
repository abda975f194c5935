import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from './commands.js';
import { root } from './paths.js';

/**
 * What each folder of the core may include besides itself. The simulator checks the exact solver,
 * so it must never see it.
 * @type {Record<string, string[]>}
 */
const allowed = {
  numerics: [],
  model: ['numerics'],
  exact: ['model', 'numerics'],
  simulation: ['model'],
  iteration: ['exact', 'model', 'numerics'],
  transforms: ['exact', 'model', 'numerics'],
  inversion: ['transforms', 'model', 'numerics'],
  distribution: ['inversion', 'exact', 'simulation', 'model', 'numerics'],
  day: ['simulation', 'model', 'numerics'],
  planning: ['distribution', 'exact', 'model', 'numerics'],
  advice: ['planning', 'day', 'distribution', 'exact', 'model'],
};

/** @param {string[]} files Paths below core/milkrun. */
export function checkIncludes(files) {
  const faults = files.flatMap((file) => {
    const [, , folder = ''] = file.split(/[\\/]/);
    const includes = readFileSync(join(root, file), 'utf8').matchAll(
      /#include [<"](?:milkrun\/(\w+)|(emscripten))/g,
    );
    return [...includes]
      .map(([, own, foreign]) => own ?? foreign ?? '')
      .filter((target) => target !== folder && !allowed[folder]?.includes(target))
      .map((target) => `${file} must not include from ${target}.`);
  });
  if (faults.length > 0) fail(faults.join('\n'));
}
