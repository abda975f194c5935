// Each part yields rows of [what, value, unit, { atMost } or { atLeast }].
import { cpus } from 'node:os';

const allParts = [
  'means',
  'methods',
  'planning',
  'percentiles',
  'day',
  'orders',
  'import-memory',
  'solve',
  'start',
  'page',
];
// `import-limits` and `stress` take minutes, and run only by name.
const parts = process.argv.length > 2 ? process.argv.slice(2) : allParts;

console.log(`\n${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
for (const part of parts) {
  const { default: measure } = await import(`./${part}.js`);
  for await (const [what, value, unit, { atMost, atLeast } = {}] of measure()) {
    const isMissed = value > atMost || value < atLeast;
    const target = (atMost >= 0 && `at most ${atMost}`) || (atLeast && `at least ${atLeast}`) || '';
    const figure = String(Number(value.toPrecision(3))).padStart(9);
    console.log(
      `${what.padEnd(58)}${figure} ${unit.padEnd(10)} ${target}${isMissed ? '  MISSED' : ''}`,
    );
    if (isMissed) process.exitCode = 1;
  }
}
