import fc from 'fast-check';
import { expect, test } from 'vitest';
import { consistent, possible } from '../../web/state/consistency.ts';
import { flattened } from '../../web/state/flat-state.ts';
import { edited } from '../../web/state/holding.ts';
import { layouts } from '../../web/state/layouts.ts';
import { takingPin } from '../../web/state/pins.ts';
import { caseOf } from '../../web/state/staffing-case.ts';
import { shownPolicies } from '../../web/views/curves/shown.ts';
import { anyState } from './any-state.js';
import { after, linkOf, stateOf, storeWith } from './states.js';

test('a consistent state needs no more repair, and survives its flat names', () => {
  const isSettled = (flat) => {
    const { state } = storeWith(flat);
    expect(possible(state, {})).toEqual(state);
    expect(storeWith(flattened(state)).state).toEqual(state);
  };
  fc.assert(fc.property(anyState, isSettled), { seed: 9, numRuns: 200 });
});

test.each([
  ['', 'exhaustive', 2],
  ['planPolicy=gated', 'gated', 2],
  ['policy=gated', 'gated', 1],
  ['policy=gated&view=plan', 'gated', 1],
  ['policy=exhaustive&planPolicy=gated&view=day', 'exhaustive', 1],
  ['policy=exhaustive&planPolicy=gated&view=plan', 'gated', 2],
])('#%s has one policy in use for both judges', (link, policy, curves) => {
  const state = stateOf(link);
  for (const judge of ['day', 'formula']) expect(caseOf(state, judge).day.policy).toBe(policy);
  expect(shownPolicies(state)).toHaveLength(curves);
});

test('a link gets just what it names, which an edit of something else leaves alone', () => {
  const link = 'load=0.5&closes=12&roster=3,5,5,4&idle=walk';
  expect(linkOf(stateOf(link))).toBe(link);
  expect(linkOf(consistent(stateOf(link), { view: 'staffing' }))).toContain('load=0.5');
});

test.each([
  ['', { idle: 'walk' }, 'dispatch=inTurn&idle=walk'],
  ['dispatch=random&idle=walk', { dispatch: 'shared' }, ''],
  ['policy=batch&aisles=2,9,3', { aisles: null }, ''],
  ['policy=gated&aisles=2,9,3', { policy: 'batch' }, 'policy=batch&aisles=2,9,3'],
])('in #%s, asking for %j gives #%s', (link, day, result) => {
  expect(linkOf(consistent(stateOf(link), { day }))).toBe(result);
});

test('a figure’s name goes with the storage that it names, and a user’s own name stays', () => {
  const nameAfter = (link, changes) =>
    after(stateOf(link), (state) => ({ scenario: edited(state, changes) })).scenario.name;
  const { demand } = layouts.end;
  expect(nameAfter('preset=large-orders-sojourn', { demand })).toBeUndefined();
  expect(nameAfter('preset=large-orders-sojourn', { load: 0.7 })).toBe('Fast movers at the start');
  expect(nameAfter('preset=large-orders-sojourn&name=Hall', { demand })).toBe('Hall');
});

test('a pin brings its aisles back with its route time', () => {
  const state = stateOf(
    'ordersPerHour=38.4&pickers=3&aisles=20,30,3&speed=0.8&roster=2,4&pin1.routeTime=532.5&pin1.aisles=12,30,3&pin1.pickers=5',
  );
  const loaded = after(state, takingPin, state.pins[0]);
  expect(linkOf(loaded)).toMatch(/^ordersPerHour=38.4&pickers=5&speed=0.8&.*aisles=12,30,3&pins/);
  expect(loaded.day.roster).toBeNull();
});
