import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Unreadable } from '../../text/unreadable.ts';
import { toCsv } from '../../web/ui/csv.ts';
import { defaultState } from '../../web/state/presets.ts';
import { readScenarioFile, writeScenarioFile } from '../../web/state/scenario-file.ts';
import { warehouse } from '../scenarios.js';
import { anyState, damaged } from './any-state.js';

const read = (content) => readScenarioFile(new Blob([content]));
const saved = writeScenarioFile(defaultState);
const edited = (changes) => JSON.stringify({ ...JSON.parse(saved), ...changes });

test('any state survives its file', async () => {
  const survives = async (state) => {
    expect(await read(writeScenarioFile(state))).toEqual(state);
  };
  await fc.assert(fc.asyncProperty(anyState, survives), { seed: 7, numRuns: 60 });
});

test('any damaged file gives a state or a sentence', async () => {
  const answers = async (text) => {
    const outcome = await read(text).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Unreadable);
    else expect(Object.keys(outcome).sort()).toEqual(Object.keys(defaultState).sort());
  };
  const wrongTypes = fc
    .tuple(fc.constantFrom(...Object.keys(defaultState)), fc.jsonValue())
    .map(([name, value]) => edited({ [name]: value }));
  await fc.assert(fc.asyncProperty(fc.oneof(damaged(fc.constant(saved)), wrongTypes), answers), {
    seed: 8,
    numRuns: 1000,
  });
});

test('a bare scenario opens, and so does a file that an editor has saved again', async () => {
  expect((await read(JSON.stringify(warehouse))).scenario).toEqual(warehouse);
  expect(await read(`\ufeff${saved.replaceAll('\n', '\r\n')}`)).toEqual(defaultState);
  expect(await read(Buffer.from(`\ufeff${saved}`, 'utf16le'))).toEqual(defaultState);
  expect(await read(saved.padEnd(5e6))).toEqual(defaultState);
});

test.each([
  [edited({ version: 2 }), 'from a newer calculator (format 2)'],
  [saved.slice(0, 200), 'cut off'],
  ['{"name": "a package"}', 'not a scenario file'],
  [edited({ within: '45' }), 'within has the wrong type (got “45”)'],
  [edited({ scenario: { ...warehouse, picker: 3 } }), 'Did you mean pickers?'],
  [edited({ scenario: { ...warehouse, team: 3 } }), '“team” is not a field'],
  [edited({ pins: [{ routeTime: null }] }), 'In pin 1, routeTime must be a number (got null)'],
])('file %# is refused', (text, words) => expect(read(text)).rejects.toThrow(words));

test('a file past the limit is refused unread', () =>
  expect(readScenarioFile({ size: 400e6 + 1 })).rejects.toThrow('larger than 400 MB'));

test('CSV keeps full precision with either decimal mark, and names stay text', () => {
  const table = {
    columns: [{ label: 'Load' }, { label: '=HYPERLINK("x");1', unit: 's' }],
    rows: [
      [0.5, 1 / 3],
      [1, null],
    ],
  };
  expect(toCsv(table, ',')).toBe(
    '\ufeff"Load";"\'=HYPERLINK(""x"");1 (s)"\r\n0,5;0,3333333333333333\r\n1;\r\n',
  );
  expect(toCsv(table, '.')).toContain('\r\n0.5,0.3333333333333333\r\n');
});
