import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLink, writeLink } from '../../web/state/link.ts';
import { packIfLong } from '../../web/state/packing.ts';
import { defaultState } from '../../web/state/presets.ts';
import { changed, snapshot } from '../../web/state/scenarios.ts';
import { manyZones } from '../scenarios.js';
import { anyState, damaged } from './any-state.js';

const read = (fragment, search = '') => readLink({ search, hash: `#${fragment}` });
const withScenario = (changes) => ({
  ...defaultState,
  scenario: changed(defaultState.scenario, changes),
});

test('a link is readable, and leaves out defaults', () => {
  expect(writeLink(defaultState)).toBe('');
  const state = {
    ...withScenario({ load: 0.7, routeTime: 300 }),
    pins: [snapshot(defaultState.scenario)],
    hide: ['inputs'],
  };
  expect(writeLink(state)).toBe(
    'load=0.7&routeTime=300&hide=inputs&pins=1&pin1.preset=warehouse-large',
  );
});

test('a question travels as plain text, whatever signs it has', () => {
  const question = 'Is 50 % + <b>5</b> = #1? Say why, & when: "now"';
  const link = writeLink({ ...defaultState, question });
  expect(link).not.toMatch(/[\s#?<>"&]/);
  expect(read(link)).toEqual({ state: { ...defaultState, question }, problems: [] });
});

describe.each([
  ['as it is', (link) => link],
  ['with + for spaces', (link) => link.replaceAll('%20', '+')],
  ['with &amp;', (link) => link.replaceAll('&', '&amp;')],
  ['with &amp; twice', (link) => link.replaceAll('&', '&amp;amp;')],
  ['encoded again', encodeURI],
  ['encoded whole', encodeURIComponent],
  [
    'encoded whole twice',
    (link) => encodeURIComponent(encodeURIComponent(link.replaceAll('&', '&amp;'))),
  ],
  ['with only & encoded', (link) => link.replaceAll('&', '%26')],
  ['through URLSearchParams', (link) => String(new URLSearchParams(link))],
  ['with tracking', (link) => `${link}?utm_source=mail&fbclid=x1`],
])('any state survives its link', (name, mangle) => {
  test(name, () => {
    const survives = (state) => {
      expect(read(mangle(writeLink(state)))).toEqual({ state, problems: [] });
    };
    fc.assert(fc.property(anyState, survives), { seed: 5, numRuns: 60 });
  });
});

test('any damaged link gives a state, and sentences on what was lost', () => {
  const loads = (link) => {
    const { state, problems } = read(link);
    expect(Object.keys(state).sort()).toEqual(Object.keys(defaultState).sort());
    expect(writeLink(state)).not.toMatch(/[=:,](NaN|undefined|Infinity)\b/);
    for (const problem of problems) expect(problem).toMatch(/\.$/);
  };
  fc.assert(fc.property(damaged(anyState.map(writeLink)), loads), { seed: 6, numRuns: 300 });
});

test('a damaged link loads what it can, and names the rest', () => {
  const { state, problems } = read('load=0.5&routeTime=soon&view=map&pikers=2');
  expect(state).toEqual(withScenario({ load: 0.5 }));
  expect(problems).toEqual([
    expect.stringMatching(/^routeTime must be a time .*\(got “soon”\)/),
    expect.stringMatching(/^view must be one of curves, /),
    '“pikers” is not a parameter.',
  ]);
});

test('the fragment wins over the query, whose strangers belong to the host', () => {
  expect(read('ordersPerHour=20', '?load=0.5&pickers=2&session=9')).toEqual({
    state: withScenario({ ordersPerHour: 20, pickers: 2 }),
    problems: [],
  });
});

test('a long table is packed, and any damage to it is noticed', () => {
  const link = writeLink(withScenario({ demand: manyZones(2000) }));
  expect(link.length).toBeLessThan(1000);
  const swapped = link.slice(0, 99) + (link[99] === 'A' ? 'B' : 'A') + link.slice(100);
  for (const broken of [link.slice(0, -9), swapped]) {
    expect(read(broken).problems).toEqual([expect.stringMatching(/^demand is cut off or damaged/)]);
  }
});

test('a link that is too long, or unpacks to too much, is refused', () => {
  expect(read(`name=${'x'.repeat(1_500_000)}`).problems).toEqual([
    'It is longer than 1500000 characters.',
  ]);
  const problems = (name, text) => read(`${name}=${packIfLong(text)}`).problems.join();
  expect(problems('load', '0.5'.padEnd(2_000_001, '0'))).toContain('cut off or damaged');
  expect(problems('load', '0.5'.padEnd(2_000_000, '0'))).toBe('');
  expect(problems('name', 'x'.repeat(501))).toContain('at most 500 characters');
  expect(problems('name', 'x'.repeat(500))).toBe('');
  expect(problems('demand', `zones:${Array(2001).fill('1:1')}`)).toContain('at most 2000 entries');
});

test('times in links keep their short forms, up to a length', () => {
  expect(read('routeTime=6m&within=1:30').state).toMatchObject({
    scenario: { routeTime: 360 },
    within: 90,
  });
  expect(read(`routeTime=${'1s'.repeat(50)}`).state.scenario.routeTime).toBe(50);
  for (const name of ['routeTime', 'pickTime', 'within', 'pin1.routeTime']) {
    for (const text of [`${'1s'.repeat(49)}10s`, packIfLong('1s'.repeat(999_999))])
      expect(read(`${name}=${text}`).problems.join()).toContain('at most 100 characters');
  }
});
