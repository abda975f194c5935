import { loadSolver } from 'milkrun-calculator';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { isFigureName, sectionsFor } from '../../cli/figures.ts';
import { grouped } from '../../web/state/flat-state.ts';
import { readLink } from '../../web/state/link.ts';
import { parameterNamed } from '../../web/state/parameters.ts';
import { defaultState, presetState } from '../../web/state/presets.ts';
import { scenarioParameters } from '../../web/state/scenario-parameters.ts';
import { caseOf, judgeOf } from '../../web/state/staffing-case.ts';
import { findingsOf } from '../../web/views/staffing/findings.ts';
import * as jobs from '../../web/worker/jobs/staffing.ts';
import { page, rowsOf, solve } from './run.js';

const solver = await loadSolver();
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const stateOf = ({ link }) => grouped(readLink(new URL(link)).state);

test('the means are those of the reference', async () => {
  const cases = JSON.parse(read('../reference/means.json'));
  const fields = Object.keys(scenarioParameters);
  const data = cases.map(({ scenario }) =>
    fields.map((name) => (name in scenario ? scenarioParameters[name].print(scenario[name]) : '')),
  );
  const rows = await rowsOf(Papa.unparse({ fields, data }));
  expect(rows).toHaveLength(cases.length);
  for (const [i, row] of rows.entries())
    for (const policy of ['exhaustive', 'gated'])
      for (const measure of ['sojourn', 'delivery'])
        expect(row[`${policy}.${measure}`] / cases[i][policy][measure]).toBeCloseTo(1, 6);
});

test('empty cells take the preset’s values, and the CSV has every digit', async () => {
  const { output, status, messages } = await solve('id,preset,load\n1,,\n2,warehouse-small,0.5\n');
  const { data } = Papa.parse(output.trim(), { header: true, dynamicTyping: true });
  const scenarios = [
    defaultState.scenario,
    { ...presetState('warehouse-small').scenario, load: 0.5 },
  ];
  for (const [i, result] of scenarios.map((each) => solver.solve(each)).entries()) {
    expect(data[i]).toMatchObject({
      'result.ordersPerHour': result.ordersPerHour,
      meanLap: result.meanLap,
      'exhaustive.delivery': result.exhaustive.delivery,
      'gated.itemsWaiting': result.gated.itemsWaiting,
    });
    expect(stateOf(data[i]).scenario).toEqual(scenarios[i]);
  }
  expect([data[0].link, status, messages]).toEqual([page, 0, '']);
});

test('percentiles and parts are the library’s', async () => {
  const [row] = await rowsOf('load\n0.3', '--percentiles', '50,99.9', '--parts');
  const scenario = { ...defaultState.scenario, load: 0.3 };
  const asked = { policy: 'gated', measure: 'sojourn', levels: [0.5, 0.999] };
  const { quantiles, error } = solver.distribution(scenario, asked);
  expect(row).toMatchObject({
    'gated.sojourn.p50': quantiles[0],
    'gated.sojourn.p99.9': quantiles[1],
    'gated.sojourn.cdfError': error,
    'exhaustive.delivery.ownPicks': solver.explain(scenario).exhaustive.parts.delivery.ownPicks,
  });
});

test('staffing is what the page finds for the row’s link', async () => {
  const rows = await rowsOf(
    [
      'ordersPerHour,pickers,judge,staffBy,level,within,cart,days,closes',
      '60,3,formula,,mean,,,',
      '60,3,,,,,12,3,12',
      '60,3,,hour,,,,3,11',
      '60,3,formula,,mean,1min,,',
    ].join('\n'),
    '--staffing',
  );
  for (const row of rows) {
    const state = stateOf(row);
    const judge = judgeOf(state);
    const isWanted = (job, asked) => /Team|mostOrders/.test(job) && asked.judge === judge;
    const ask = (job, asked) => (isWanted(job, asked) ? { value: jobs[job](solver, asked) } : {});
    const present = jobs.outcome(solver, caseOf(state, judge));
    const { allDay, need, mostOrders } = findingsOf(state, { value: present }, ask);
    expect(state.view).toBe('staffing');
    expect(row).toMatchObject({
      'staffing.judge': judge,
      'staffing.verdict': present.verdict,
      [row.level ? 'staffing.meanTime' : 'staffing.onTime']: present.figure,
      'staffing.mostOrdersPerHour': mostOrders,
      'advice.allDayPickers': allDay?.pickers ?? null,
      'advice.staffHours': need?.staffHours ?? null,
      'advice.roster': need?.roster?.join() ?? null,
      error: null,
    });
  }
  expect(rows[1]['advice.shifts']).toMatch(/^\d+x8:00-/);
  expect(rows.map((row) => row['advice.status'])).toEqual([
    'found',
    'found',
    'found',
    'outOfReach',
  ]);
});

test('an overloaded row has no means, but is told what team it needs', async () => {
  const [row] = await rowsOf('ordersPerHour,judge,level\n150,formula,mean', '--staffing');
  const target = { policy: 'exhaustive', measure: 'delivery', within: 2700 };
  expect(row).toMatchObject({
    'gated.delivery': null,
    'staffing.verdict': 'missed',
    'advice.allDayPickers': solver.capacity(stateOf(row).scenario, target).pickers,
    error: expect.stringMatching(/must be below 48.*got 150/),
  });
});

test('every result column is known again, is no parameter, and is in the manual', () => {
  const manual = read('../../docs/tables.md');
  const all = sectionsFor({ parts: true, percentiles: [95], staffing: true });
  for (const name of all.flatMap(({ names }) => names)) {
    expect([isFigureName(name), parameterNamed(name)]).toEqual([true, undefined]);
    const pattern = name.replace(/^(exhaustive|gated)/, 'POLICY');
    expect(manual).toContain(`\`${pattern.replace(/\.(sojourn|delivery)\./, '.MEASURE.')}\``);
  }
});
