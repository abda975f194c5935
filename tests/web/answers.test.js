// What the page says about the formula's figures, and about the scenarios that it compares.
import { describe, expect, test } from 'vitest';
import { tailWords, verdict } from '../../web/answer/sentences.ts';
import { comparedScenarios } from '../../web/state/holding.ts';
import { toCsv } from '../../web/ui/csv.ts';
import { curvesCharts } from '../../web/views/curves/curves-chart.ts';
import { curvesInput } from '../../web/views/curves/shown.ts';
import { spreadChart } from '../../web/views/spread/spread-chart.ts';
import { differenceWords } from '../../web/words/differences.ts';
import { parameterLines } from '../../web/words/summary.ts';
import { curves } from '../../web/worker/jobs/curves.ts';
import { spread } from '../../web/worker/jobs/loop.ts';
import { overview } from '../../web/worker/jobs/overview.ts';
import { solver } from '../api/support.js';
import { plain, stateOf } from './states.js';

function verdictOf(link) {
  const state = stateOf(link);
  return verdict(overview(solver, state.scenario), state);
}

function chartOf(link, simulated) {
  const state = stateOf(link);
  return curvesCharts(state, 'sojourn', curves(solver, curvesInput(state)), simulated)[0];
}

const readToday = ({ cursor }) => cursor.read(cursor.start).rows.map(({ value }) => plain(value));

test.each([
  ['', /^Picking on sight .* picked 23 min sooner .*, but it reaches the depot no sooner\.$/],
  ['orderSize=3', /^Picking on sight .*, and it reaches the depot [\d.]+ min sooner\.$/],
  ['routeTime=100', /^Picking on sight .*, but with a pick list it reaches the depot .* sooner\.$/],
  ['routeTime=20', /^A pick list gets an order picked 30 s sooner than picking on sight/],
  [
    'y=delivery',
    /^Both policies .* to the depot .*, but when picking on sight its last line is picked 23 min/,
  ],
  ['terms=paper', /^The mean batch sojourn time is 23 min shorter under exhaustive service, but/],
])('the headline of #%s is about both measures', (link, sentence) => {
  expect(plain(verdictOf(link).main)).toMatch(sentence);
});

test('a gap between two times is the one between the figures as they are shown', () => {
  const times = { exhaustive: 135.3 * 60, gated: 124.7 * 60 };
  expect(plain(tailWords(times, stateOf('')))).toBe(
    'Slow orders (the 95th percentile) reach the depot 10 min sooner with a pick list.',
  );
});

test('under overload a workable team is named, and a held load is pointed out', () => {
  const detail = (link) => plain(verdictOf(link).detail);
  expect(detail('ordersPerHour=143')).toMatch(/4 pickers have a workable load of 74 %\.$/);
  expect(detail('ordersPerHour=143&hold=load')).toContain('while the load is held');
});

describe('in percent against a pin', () => {
  const twoPickers = 'ordersPerHour=38.4&pickers=2&pin1.preset=warehouse-large&scale=percent';

  test('another team is compared on the same orders, as in the table', () => {
    const [one, two] = comparedScenarios(stateOf(twoPickers)).map(
      (scenario) => solver.solve(scenario).exhaustive.sojourn,
    );
    const chart = chartOf(twoPickers);
    const [, , , present] = chart.table().rows[chart.cursor.start];
    expect(present).toBeCloseTo(two / one - 1, 9);
    expect(chart.table().columns[3].label).toContain('against Pin 1 at equal orders per hour');
  });

  test('with the load held, it says that the load is what is equal', () => {
    const chart = chartOf(`${twoPickers}&hold=load`);
    expect(readToday(chart)).toEqual(Array(4).fill('0 %'));
    expect(chart.table().columns[3].label).toContain('at equal load');
  });
});

test('the CSV of scaled times says what they are', () => {
  const [heading] = toCsv(chartOf('scale=scaled').table(), '.').split('\r\n');
  expect(heading).toContain('"Pick on sight, × (1 − load) (s)"');
});

test('a margin has two digits', () => {
  const run = { policy: 'exhaustive', value: 0.8, sojourn: { mean: 53.123, halfWidth: 0.123456 } };
  expect(readToday(chartOf('unit=none', { runs: [run] }))).toContain('53.123 ± 0.12');
});

test.each([
  ['x=pickers', 'Orders per hour: 38.4 ·'],
  ['x=pickers&hold=load', 'Load: 80 % ·'],
  ['x=pickers&view=percentiles', 'Load: 80 % ·'],
])('an image of #%s names the traffic that is held', (link, start) => {
  expect(plain(parameterLines(stateOf(link))[0]).slice(0, start.length)).toBe(start);
});

test.each([
  ['zones:20:70:A,30:10:B,50:20:C', 'Zone A has 70 % of the picks on 20 % of the route'],
  ['zones:30:30:B,20:50:A,50:20:C', 'Zones in the order B, A, C'],
  ['zones:1:1,1:2', '2 zones'],
  ['end', 'Fast movers at the end'],
  ['profile:1,0,2', 'Heights 1, 0, 2'],
  ['start', ''],
])('a pin with the storage %s says “%s”', (demand, words) => {
  const state = stateOf(`pin1.demand=${demand}`);
  expect(plain(differenceWords(...comparedScenarios(state), state))).toBe(words);
});

test('an empty warehouse has a legend of round numbers', () => {
  const state = stateOf('load=0');
  const { legend } = spreadChart(spread(solver, state.scenario), state);
  expect(legend.map(({ label }) => parseFloat(label))).toEqual([0, 1, 2, 3, 4]);
});
