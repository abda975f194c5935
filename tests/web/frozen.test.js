// Users have stored links and files like these. Add samples; never change one.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flattened } from '../../web/state/flat-state.ts';
import { readLink } from '../../web/state/link.ts';
import { replayOf } from '../../web/state/order-file.ts';
import { readScenarioFile } from '../../web/state/scenario-file.ts';
import { storeWith } from './states.js';

const folder = new URL('../frozen/', import.meta.url);
const names = readdirSync(folder);
const samples = (kind) => names.filter((name) => name.startsWith(`${kind}-`));
const frozen = (name) => readFileSync(new URL(name, folder), 'utf8');

/** What is read must also come through the page's own state, which has other names. */
const inPage = (flat) => flattened(storeWith(flat).state);

test('every sample is a list of links or a scenario file', () => {
  expect([...samples('links'), ...samples('scenario')]).toEqual(names);
});

test.each(samples('links').flatMap((name) => JSON.parse(frozen(name))))(
  'the link #$link means what it meant',
  ({ link, state }) => {
    const read = readLink({ search: '', hash: `#${link}` });
    expect(read).toMatchObject({ state, problems: [] });
    expect(inPage(read.state)).toMatchObject(state);
  },
);

test.each(samples('scenario'))('%s opens whole', async (name) => {
  const text = frozen(name);
  const { file, ...read } = await readScenarioFile(new Blob([text]));
  const { orders, ...fields } = JSON.parse(text);
  expect(file?.name).toBe(orders?.name);
  for (const state of [read, inPage(read)])
    expect({ format: 'milkrun-calculator', version: 1, ...state }).toMatchObject(fields);
});

test('saved orders are the same orders', async () => {
  const { file, ...flat } = await readScenarioFile(new Blob([frozen('scenario-v1-orders.json')]));
  const moments = ['05T09:10', '04T08:00', '05T10:59', '05T10:15'];
  expect(file.fit).toMatchObject({
    locations: ['A2', 'A10', 'B1', 'C1'],
    opens: 8,
    closes: 11,
    isUtc: true,
  });
  expect(replayOf({ ...storeWith(flat).state, file })).toMatchObject({
    scale: 1,
    isTimed: true,
    history: {
      arrivals: Float64Array.from(moments, (moment) => Date.parse(`2024-03-${moment}Z`) / 1000),
      sizes: Uint32Array.of(2, 1, 2, 1),
      places: Float64Array.of(3 / 8, 1 / 8, 1 / 8, 5 / 8, 1 / 8, 7 / 8),
      workingDays: [19_786, 19_787],
    },
  });
});
