import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../tools/paths.js';
import { range } from '../scenarios.js';
import { time } from './timing.js';

const rows = 10_000;
/** Each row has a layout and an order size of its own, so that the solver's cache is no help. */
const row = (i) =>
  `s${i},${0.1 + (0.8 * i) / rows},${1 + (i % 7)},${300 + (i % 600)},${2 + i / 500},"zones:20:${50 + i / 500},30:30,50:20"`;
const input = ['student,load,pickers,routeTime,orderSize,demand', ...range(rows, row)].join('\n');

export default function* () {
  const command = [join(root, 'tools/cli.js'), 'solve', '-'];
  const run = () =>
    execFileSync(process.execPath, command, { input, maxBuffer: 1e8, stdio: 'pipe' });
  yield ['The solve command, 10,000 rows of means', time(3, run) / 1000, 's', { atMost: 5 }];
}
