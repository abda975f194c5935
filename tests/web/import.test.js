// What Apply changes, and orders that are saved with a scenario.
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { importing, isReopened } from '../../web/import/applying.ts';
import { revising } from '../../web/import/revising.ts';
import { draftFrom } from '../../web/import/draft.ts';
import { consistent } from '../../web/state/consistency.ts';
import { flattened, grouped } from '../../web/state/flat-state.ts';
import { withHours } from '../../web/state/opening-hours.ts';
import { replayOf } from '../../web/state/order-file.ts';
import { withPin } from '../../web/state/pins.ts';
import { ordersPerDay, profileFor } from '../../web/state/profiles.ts';
import { packOrders } from '../../web/state/saved-orders.ts';
import { readScenarioFile, writeScenarioFile } from '../../web/state/scenario-file.ts';
import { changed, snapshot } from '../../web/state/scenarios.ts';
import { todayOf } from '../../web/state/today.ts';
import { withRoster } from '../../web/state/working-day.ts';
import { newOrderTable, reordering } from '../../web/views/staffing/new-order.ts';
import { csv, fit } from '../orders/files.js';
import { range } from '../scenarios.js';
import { taking, wordsIn } from './findings.js';
import { after, linkOf, stateOf, storeOf } from './states.js';

const rows = range(360, (i) => [
  `SECRET${i >> 1}`,
  `ITEM${(i * i) % 11}`,
  `BIN${(i * i) % 7}`,
  `2024-03-0${4 + ((i >> 1) % 2)} ${9 + ((i >> 1) % 3)}:${10 + ((i >> 1) % 49)}`,
  i < 60 ? 'Leeds' : 'Hull',
]);
const text = csv([['Order', 'Item', 'Bin', 'Created', 'Town'], ...rows]);
const content = new Blob([text]);
const fileOf = async (options = {}, given = text) => ({
  name: 'march.csv',
  content: given === text ? content : new Blob([given]),
  options,
  fit: await fit(given, { history: true, hoursPerDay: 'auto', ...options }),
});
const times = { routeTime: 200, pickTime: 10 };
const imported = (state, file) =>
  consistent(state, importing(state, file, times, state.scenario.pickers ?? 1).changes);

const fresh = imported(stateOf('pickers=2'), await fileOf());
const reversed = ({ scenario }) => ({
  scenario: changed(scenario, {
    demand: { kind: 'zones', zones: scenario.demand.zones.toReversed() },
  }),
});
/** With other hours, another shape, a roster, a pin of the file's layout, and a new layout. */
const worked = [
  (state) => after(state, withHours, 8, 13),
  (state) => consistent(state, { day: { profile: profileFor('late', 8, 13) } }),
  (state) => after(state, withRoster, [1, 2, 3, 2, 2]),
  (state) =>
    consistent(state, { pins: withPin([], { inputs: snapshot(state.scenario), way: {} }) }),
  (state) => taking(state, reversed(state)),
].reduce((state, edit) => edit(state), fresh);

describe('a reopened import', () => {
  async function revised(options, answers) {
    const file = await fileOf(options);
    expect(isReopened(worked, file)).toBe(true);
    const step = revising(worked, file, { ...draftFrom(worked).answers, ...answers });
    return { ...consistent(worked, step.changes), announcement: step.announcement };
  }

  test('changes nothing by itself', async () => {
    expect(await revised()).toEqual({ ...worked, announcement: '' });
  });

  test('changes only the time that was typed', async () => {
    const state = await revised({}, { routeTime: 250 });
    expect(linkOf(state).replace('routeTime=250', 'routeTime=200')).toMatch(
      linkOf(worked).split('&pin')[0],
    );
    expect([state.day, state.pins, state.staffing]).toEqual([
      worked.day,
      worked.pins,
      worked.staffing,
    ]);
  });

  test('with other hours still knows today’s team', async () => {
    const advised = taking(fresh, { scenario: changed(fresh.scenario, { pickers: 7 }) });
    const { changes } = revising(
      advised,
      await fileOf({ hoursPerDay: 5 }),
      draftFrom(advised).answers,
    );
    const state = consistent(advised, changes);
    expect([state.day.closes, state.scenario.pickers, todayOf(state).scenario.pickers]).toEqual([
      14, 7, 2,
    ]);
  });

  test('says so when other hours end the roster', async () => {
    const { day, announcement } = await revised({ hoursPerDay: 7 });
    expect([day.roster, announcement]).toEqual([null, expect.stringContaining('stays all day')]);
  });

  test('with fewer rows keeps the day and the layout, and the pin follows', async () => {
    const state = await revised({ leaveOut: [{ column: 'Town', values: ['Leeds'] }] });
    expect(state.day).toEqual(worked.day);
    expect(ordersPerDay(state)).toBeCloseTo(75, 3);
    expect(replayOf(state).scale).toBe(1);
    const { demand, orderSize } = state.file.fit;
    expect(state.scenario.demand.zones).toEqual(demand.zones.toReversed());
    expect(state.staffing.today.inputs.demand).toEqual(demand);
    expect(state.pins[0].inputs).toMatchObject({ demand, orderSize, ordersPerHour: 15 });
  });
});

describe('another file', async () => {
  const datesOnly = csv([
    ['Order', 'Date'],
    ...range(40, (i) => [`K${i}`, `2024-04-1${3 + (i % 2)}`]),
  ]);
  const other = await fileOf({}, datesOnly);

  test.each([
    ['is loaded', worked],
    ['is gone after a reload', stateOf(linkOf(fresh))],
  ])('takes nothing along from one that %s', (_, state) => {
    expect(linkOf(imported(state, other))).toBe(linkOf(imported(stateOf('pickers=2'), other)));
  });

  test('keeps the user’s own shape where there was none before', () => {
    const profile = profileFor('late', 8, 16);
    expect(imported(consistent(stateOf(''), { day: { profile } }), other).day.profile).toEqual(
      profile,
    );
  });

  test('lets undo go back to the one before, and no further', () => {
    const store = storeOf('');
    for (const name of 'abc') store.change({ file: { ...other, name, fit: { ...other.fit } } });
    for (let steps = 0; steps < 3; steps++) store.undo();
    expect(store.state.file.name).toBe('b');
  });
});

test('times that stay in UTC are said to be', async () => {
  const inUtc = text.replace('Created', 'Created (UTC)');
  const words = async (options) =>
    wordsIn(imported(stateOf('pickers=2'), await fileOf(options, inUtc)));
  expect(await words()).toContain('hours are in UTC');
  expect(await words({ timeZone: 'Europe/Berlin' })).not.toContain('UTC');
});

test('a new layout without locations lists the items of each zone', async () => {
  const state = imported(stateOf(''), await fileOf({ locationColumn: null }));
  const { rows } = newOrderTable(reordering(consistent(state, reversed(state))));
  expect(rows.map(([, , , zone]) => zone).join('')).toBe('CCCBBA');
  expect(rows.map(([, item]) => item)).toContain('ITEM0');
  expect(rows.at(-1)).toEqual([6, state.file.fit.items[0], 1, 'A']);
});

describe('saved orders', async () => {
  const save = async (state) => writeScenarioFile(flattened(state), await packOrders(state.file));
  const open = async (saved) => {
    const { file, ...flat } = await readScenarioFile(new Blob([saved]));
    return { ...grouped(flat), file };
  };
  const unpacked = (saved) =>
    gunzipSync(Buffer.from(JSON.parse(saved).orders.packed, 'base64')).toString();
  const saved = await save(worked);

  test('open with the same days and the same answer', async () => {
    const opened = await open(saved);
    expect(replayOf(opened)).toEqual(replayOf(worked));
    expect(opened.file.fit.locations).toEqual(worked.file.fit.locations);
    expect(wordsIn(opened)).toBe(wordsIn(worked));
    expect(JSON.parse(await save(opened))).toEqual(JSON.parse(saved));
  });

  test('hold no order number, item or other cell', async () => {
    const byItems = imported(
      stateOf(''),
      await fileOf({ locationColumn: null, leaveOut: [{ column: 'Town', values: ['Leeds'] }] }),
    );
    for (const each of [saved, await save(byItems)])
      expect(each + unpacked(each)).not.toMatch(/SECRET|ITEM|Leeds|Town/);
  });

  test('take at most 2 MB for 60,000 orders of seven lines among 20,000 locations', async () => {
    let seed = 1;
    const random = (below) =>
      Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
    const history = {
      ...fresh.file.fit.history,
      arrivals: Float64Array.from(range(60_000, () => 1.7e9 + random(3e7))),
      sizes: Uint32Array.from(range(60_000, () => 1 + random(13))),
    };
    const lines = history.sizes.reduce((sum, size) => sum + size);
    history.places = Float64Array.from(range(lines, () => (random(20_000) + 0.5) / 20_000));
    const demand = {
      kind: 'zones',
      zones: range(2000, () => ({ length: 10, share: random(600) })),
    };
    const locations = range(20_000, (i) => `A${i >> 7}-${i % 128}`);
    const file = { ...fresh.file, fit: { ...fresh.file.fit, history, demand, locations } };
    const large = await save({ ...fresh, file, scenario: { ...fresh.scenario, demand } });
    expect(large.length).toBeLessThan(2e6);
    expect((await open(large)).file.fit.history).toEqual(history);
  });

  const withPacked = (edit) => {
    const fields = JSON.parse(saved);
    return JSON.stringify({
      ...fields,
      orders: { ...fields.orders, packed: edit(fields.orders.packed) },
    });
  };
  const repacked = (from, to) =>
    withPacked(() => gzipSync(unpacked(saved).replace(from, to)).toString('base64'));

  test.each([
    [
      'one letter is changed',
      withPacked(
        (packed) => packed.slice(0, 400) + (packed[400] === 'A' ? 'B' : 'A') + packed.slice(401),
      ),
    ],
    ['they are cut off', withPacked((packed) => packed.slice(0, -8))],
    ['they are no text', withPacked(() => 7)],
    ['an order is missing', repacked('"sizes":[2,2', '"sizes":[2')],
    ['the hours are impossible', repacked('"opens":9', '"opens":90')],
    ['the sizes are no table', repacked('"kind":"table"', '"kind":"tab"')],
  ])('are refused whole if %s', (_, damaged) =>
    expect(open(damaged)).rejects.toThrow('The orders in it are damaged'),
  );
});
