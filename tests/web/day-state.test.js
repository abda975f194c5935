// The working day in the page's state: links, edits, and which days are replayed.
import { describe, expect, test } from 'vitest';
import { loopLength } from '../../wasm/api/floor.ts';
import { merged } from '../../web/state/changes.ts';
import { flattened } from '../../web/state/flat-state.ts';
import { readLink } from '../../web/state/link.ts';
import { fileHours, fileOrders } from '../../web/state/file-inputs.ts';
import { replayOf } from '../../web/state/order-file.ts';
import { withPin } from '../../web/state/pins.ts';
import { ordersByHour, profileFor, shapeOf, withOrdersIn } from '../../web/state/profiles.ts';
import { readScenarioFile, writeScenarioFile } from '../../web/state/scenario-file.ts';
import { changed } from '../../web/state/scenarios.ts';
import { caseOf } from '../../web/state/staffing-case.ts';
import { Store } from '../../web/state/store.ts';
import { withHours, withOpening } from '../../web/state/opening-hours.ts';
import { isDayGiven, withRoster } from '../../web/state/working-day.ts';
import { newOrderTable, reordering } from '../../web/views/staffing/new-order.ts';
import { historyFor } from '../../web/worker/jobs/history.ts';
import { outcome, whatIfs } from '../../web/worker/jobs/staffing.ts';
import { solver } from '../api/support.js';
import { csv, fit } from '../orders/files.js';
import { range } from '../scenarios.js';
import { after, linkOf, stateOf } from './states.js';

const read = (hash) => readLink({ search: '', hash });
test.each([1, 2, 7, 12])('the page’s loop through %i aisles is the core’s', (count) => {
  const aisles = { count, length: 31, spacing: 2.5 };
  expect(loopLength(aisles)).toBe(solver.routeTime({ aisles, speed: 1 }));
});

test('a route time from aisles is written as its speed', () => {
  expect(linkOf(stateOf('aisles=12,30,3&speed=0.8'))).toBe('speed=0.8&aisles=12,30,3');
  expect(linkOf(stateOf('aisles=12,30,3&routeTime=517'))).toContain('routeTime=517');
});

test.each([
  ['cart=2.5', 'cart must be a whole number from 1 to 100000 (got “2.5”).'],
  ['roster=3,0', 'roster has an entry that must be a whole number from 1 to 1000 (got “3,0”).'],
  ['roster=3,4&closes=16', 'roster must have 8 numbers, one for each opening hour (got 2).'],
  ['closes=40', 'closes must be within 24 hours after opens, which is 8 (got 40).'],
  ['profile=1,2', 'profile must be 24 numbers with commas between (got “1,2”).'],
  ['aisles=2.5,30,3', 'aisles must start with a whole number of at most 1000 (got “2.5,30,3”).'],
  ['speed=1', 'speed needs aisles.'],
])('#%s is named, and leaves a usable day', (link, problem) => {
  const { state, problems } = read(link);
  expect(problems).toEqual([problem]);
  expect(state).toEqual(read('').state);
});

test('a saved file whose roster does not fit its hours is refused', async () => {
  const text = writeScenarioFile({ ...read('').state, roster: [1, 2] });
  await expect(readScenarioFile(new Blob([text]))).rejects.toThrow('roster must have 8 numbers');
});

test.each([
  ['', false],
  ['aisles=12,30,3&opens=6', false],
  ['cart=12', true],
  ['setupTime=30', true],
  [`profile=${range(24, () => 1)}`, true],
  ['cart=12&unit=none', false],
])('with #%s, whether a day is given is %s', (link, follows) => {
  expect(isDayGiven(stateOf(link))).toBe(follows);
});

test('one hour’s orders are set, and the day keeps its total', () => {
  const state = stateOf('ordersPerHour=100');
  const orders = ordersByHour(merged(state, { day: { profile: withOrdersIn(state, 1, 240) } }));
  expect(orders.map(Math.round)).toEqual([80, 240, 80, 80, 80, 80, 80, 80]);
});

test('an empty first hour stays empty while others are set', () => {
  const state = stateOf('');
  state.day.profile = withOrdersIn(state, 0, 0);
  expect(withOrdersIn(state, 1, 5)[8]).toBe(0);
});

test('a host page’s team or hours end a roster that they contradict', () => {
  const store = new Store();
  store.change(withRoster(store.state, [2, 2, 2, 2, 4, 4, 4, 4]));
  store.load({ day: { opens: 18 } });
  expect(store.state.day).toMatchObject({ opens: 18, closes: 26, roster: null });
});

test('a later closing stretches a ready shape, and adds hours like the last to a roster', () => {
  const state = stateOf(`roster=1,2,3,4&profile=${profileFor('morning', 8, 12)}`);
  const { day: longer } = after(state, withHours, 8, 14);
  expect([shapeOf(longer), longer.roster]).toEqual(['morning', [1, 2, 3, 4, 4, 4]]);
});

test.each([6, 11, 22])('an opening at %i moves an edited shape and every roster', (opens) => {
  const start = stateOf(
    'ordersPerHour=120&roster=1,2,3,4&pin1.roster=4,4,1,1&today.roster=2,2,2,3',
  );
  const state = merged(start, { day: { profile: withOrdersIn(start, 1, 240) } });
  const moved = after(state, withOpening, opens);
  expect(moved.day).toMatchObject({ opens, closes: opens + 4, roster: [1, 2, 3, 4] });
  expect(ordersByHour(moved)).toEqual([80, 240, 80, 80]);

  const shorter = after(moved, withHours, opens, opens + 3);
  expect(ordersByHour(shorter)).toEqual([72, 216, 72]);
  const rosters = [shorter.day, shorter.pins[0].way, shorter.staffing.today.way];
  expect(rosters.map(({ roster }) => roster.join())).toEqual(['1,2,3', '4,4,1', '2,2,2']);
});

test('a roster gives the formula its mean team, and goes when the team is changed', () => {
  const store = new Store();
  store.change(withRoster(store.state, [2, 2, 2, 2, 4, 4, 4, 4]));
  expect(store.state.scenario).toMatchObject({ pickers: 3, ordersPerHour: 38.4 });
  store.change({ scenario: changed(store.state.scenario, { routeTime: 300 }) });
  expect(store.state.day.roster).toHaveLength(8);
  store.change({ scenario: changed(store.state.scenario, { pickers: 5 }) });
  expect(store.state.day.roster).toBeNull();
});

test('a pin keeps its number when another goes, and a new one takes the free number', () => {
  const three = stateOf('pin1.pickers=2&pin2.pickers=3&pin3.pickers=4');
  const two = stateOf(linkOf({ ...three, pins: three.pins.slice(1) }));
  const numbers = (pins) => pins.map(({ number }) => number);
  expect(numbers(two.pins)).toEqual([2, 3]);
  expect(numbers(withPin(two.pins, {}))).toEqual([2, 3, 1]);
});

describe('with an imported file', async () => {
  const bins = ['A1', 'A1', 'A1', 'A2', 'A2', '=B1'];
  const rows = range(600, (i) => [
    i,
    bins[i % 6],
    `2024-03-0${4 + (i % 2)} ${9 + (i % 3)}:${10 + (i % 49)}`,
  ]);
  const options = { history: true, hoursPerDay: 'auto' };
  const file = {
    name: 'secret.csv',
    options: {},
    fit: await fit(csv([['Order', 'Bin', 'Created'], ...rows]), options),
  };
  const start = stateOf('');
  const state = {
    ...start,
    day: { ...start.day, ...fileHours(start, file) },
    file,
    scenario: changed(start.scenario, fileOrders(file)),
  };
  const edited = (changes) => ({ ...state, scenario: changed(state.scenario, changes) });
  const historyOf = (each) => historyFor(each.scenario, replayOf(each));
  const reversed = { kind: 'zones', zones: file.fit.demand.zones.toReversed() };

  test('its days are replayed as they are, and no link or saved file has them', () => {
    expect(historyOf(state)).toEqual(file.fit.history);
    expect(linkOf(state) + writeScenarioFile(flattened(state))).not.toMatch(/secret|A1|arrivals/);
  });

  test('other hours keep its orders, another profile draws their times, other sizes end it', () => {
    expect(replayOf(after(state, withHours, 6, 18))).toMatchObject({
      scale: 1,
      isTimed: true,
    });
    expect(historyOf(merged(state, { day: { profile: null } })).timed).toBe(false);
    expect(replayOf(edited({ orderSize: { kind: 'constant', mean: 2 } }))).toBeUndefined();
  });

  test('a rate that was typed in the import scales the days, and typed hours do not', () => {
    const imported = (each) => ({
      ...state,
      day: { ...state.day, ...fileHours(state, each) },
      file: each,
      scenario: changed(start.scenario, fileOrders(each)),
    });
    expect(replayOf(imported({ ...file, ordersPerHour: 150 })).scale).toBe(1.5);
    const typed = { hoursPerDay: 6 };
    const longer = imported({
      ...file,
      options: typed,
      fit: { ...file.fit, ...typed, ordersPerHour: 50 },
    });
    expect([longer.day.closes, replayOf(longer).scale]).toEqual([15, 1]);
  });

  test.each([0.4, 1.25, 3])('%d times the rate scales every day, within its hours', (factor) => {
    const { days, hours } = outcome(
      solver,
      caseOf(edited({ ordersPerHour: 100 * factor }), 'day'),
    ).day;
    expect(days).toHaveLength(2);
    for (const { orders } of days) expect(Math.abs(orders / (300 * factor) - 1)).toBeLessThan(0.03);
    expect(hours.map(({ hour }) => hour)).toEqual([9, 10, 11]);
  });

  test('an earlier closing keeps its days and their orders, and a roster its clock hours', () => {
    const rostered = after(state, withRoster, [3, 4, 5]);
    const shorter = after(rostered, withHours, 10, 11);
    const { days } = outcome(solver, caseOf(shorter, 'day')).day;
    expect(days.map(({ orders }) => orders)).toEqual([300, 300]);
    expect(after(rostered, withOpening, 10).day).toMatchObject({ closes: 12, roster: [4, 5] });
  });

  test('its places count at the share together that fits them, and are drawn at any other', () => {
    const fitted = { ...state, file: { ...file, fit: { ...file.fit, together: 0.4 } } };
    const at = (together) => ({ ...fitted, scenario: changed(state.scenario, { together }) });
    for (const together of [0, 0.4]) {
      expect(historyOf(at(together)).places).toBe(file.fit.history.places);
      const changes = whatIfs(solver, caseOf(at(together), 'day'));
      for (const { kind, scenario } of changes)
        expect(scenario.together).toBe(kind === 'together' ? 0.7 : together);
    }
    expect(historyOf(at(0.7)).places).toBeUndefined();
  });

  test('its lines move with their zones, and are drawn in other storage', () => {
    const { places } = historyOf(edited({ demand: reversed }));
    file.fit.history.places.forEach((place, i) => expect(places[i]).toBeCloseTo(1 - place, 12));
    expect(historyOf(edited({ demand: { kind: 'uniform' } })).places).toBeUndefined();
  });

  test('a new layout lists where the goods of each location go', () => {
    expect(reordering(state)).toBeUndefined();
    expect(newOrderTable(reordering(edited({ demand: reversed }))).rows).toEqual([
      [1, 'A2', 3, '=B1'],
      [2, 'A1', 2, 'A1'],
      [3, '=B1', 1, 'A2'],
    ]);
  });
});
