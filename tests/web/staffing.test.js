// What Staffing finds and says.
import { expect, test } from 'vitest';
import { formatOnTime, roundDown } from '../../text/numbers.ts';
import { judgeOf } from '../../web/state/staffing-case.ts';
import { todayOf } from '../../web/state/today.ts';
import { withRoster, withTeamAllDay } from '../../web/state/working-day.ts';
import { ranked } from '../../web/views/staffing/what-if-table.ts';
import { range } from '../scenarios.js';
import { findingsIn, taking, withFile, wordsIn, wordsOf } from './findings.js';
import { linkOf, plain, stateOf } from './states.js';

const small = 'ordersPerHour=100&pickers=2&orderSize=2&cart=6&days=30&aisles=20,30,3';

test.each([
  [22.16, 22.1],
  [22.2, 22.2],
  [0.03999, 0.0399],
  [1999, 1990],
])('a capacity of %d is shown as %d', (value, shown) => expect(roundDown(value)).toBe(shown));

test.each([
  [0.9496, '94.9 %'],
  [0.95, '95 %'],
  [0.876, '87 %'],
  [0.99996, '99.9 %'],
  [1, '100 %'],
])('a share of %d never looks better than it is', (share, text) =>
  expect(plain(formatOnTime(share, 0.95))).toBe(text),
);

test.each([
  ['view=day', 'day'],
  ['view=staffing', 'day'],
  ['view=plan', 'formula'],
  ['view=plan&cart=12', 'day'],
  ['view=plan&cart=12&judge=formula', 'formula'],
  ['view=plan&judge=formula&policy=batch&planPolicy=gated', 'day'],
  ['view=day&unit=none', 'formula'],
  ['view=plan&judge=formula&trucks=15:00/16:30', 'day'],
  ['view=plan&judge=formula&shifts=2x8:00-16:00/30min', 'day'],
  ['view=plan&fillTime=2min', 'day'],
])('#%s is judged by the %s, also after a trip through its link', (link, judge) => {
  for (const state of [stateOf(link), stateOf(linkOf(stateOf(link)))])
    expect([state.view, judgeOf(state)]).toEqual(['staffing', judge]);
});

test('where the judges differ, each names the other’s team and the cause', () => {
  const link = 'ordersPerHour=120&pickers=6&days=30&staffBy=hour';
  expect(wordsOf(`${link}&view=plan`)).toMatch(
    /^You need 6 .* is kept\. A simulated day would ask for [78] pickers .* share one list/,
  );
  expect(wordsOf(`${link}&view=day`)).toMatch(
    /^You need [78] .* bunch up: \d would be enough if .* The formula would ask for 6 pickers/,
  );
});

test('a promise on the mean stays one under both judges', () => {
  for (const view of ['plan', 'day'])
    expect(wordsOf(`view=${view}&level=mean&within=30min&days=30`)).toMatch(
      /^You need 2 pickers .* after \d h.* on average, so the promise is missed/,
    );
});

test('a team that cannot keep up misses, with no share to suggest otherwise', () => {
  const link =
    'ordersPerHour=280&pickers=6&orderSize=2.4&pickTime=15&cart=12&opens=0&closes=24&within=4h&policy=gated&view=plan&days=30&staffBy=allDay';
  expect(wordsOf(link)).toMatch(
    /^You need 7 .* orders pile up from day to day, so the promise is missed.* up to 24\d orders/,
  );
});

test.each(['day', 'plan'])(
  'in view=%s, large orders get their share and a promise in reach',
  (view) => {
    const link = `ordersPerHour=13&pickers=3&pickTime=constant:15&orderSize=table:10:92,400:8&days=30&staffBy=allDay&view=${view}`;
    const words = wordsOf(link);
    expect(words).toMatch(/no sensible team .* [78][.\d]* % of orders take longer than 45 min/);
    const [, pickers, percent] = /With (\d+) pickers you could promise (\d+) %/.exec(words);
    expect(wordsOf(`${link}&level=${percent / 100}`)).toContain(`You need ${pickers} pickers`);
  },
);

test('larger carts are named only where they save hours', () => {
  expect(wordsOf(`${small}&view=day`)).toContain('Larger carts would help: with 9 orders');
  expect(wordsOf(`${small}&view=day&cart=60`)).not.toContain('carts would');
});

test.each([
  `${small}&view=day&demand=end&pin1.cart=20&pin1.routeTime=500`,
  `${small}&view=day&dispatch=inTurn&idle=walk&level=mean&within=20min`,
  `${small}&view=day&trucks=12:00/12:30,15:30/16:00&shifts=2x8:00-16:00/30min,1x9:00-13:00&fillTime=60&pin1.pickers=3`,
  'view=plan&load=0.7&pickers=2&hold=load&pin1.pickers=3',
])('in #%s, each row’s figures are those after Apply, and today stays', (link) => {
  const state = stateOf(link);
  const [today, ...others] = findingsIn(state).rows;
  for (const row of others) {
    const applied = taking(state, row.changes);
    const found = findingsIn(stateOf(linkOf(applied)));
    expect([found.present.value, found.need], row.label).toEqual([row.outcome, row.need]);
    expect(found.rows[0], row.label).toMatchObject({
      label: 'Today',
      outcome: today.outcome,
      need: today.need,
    });
    expect(taking(applied, found.rows[0].changes ?? {}).staffing.today === null).toBe(
      found.rows[0].kind === 'today',
    );
  }
});

test('a policy’s row is the same whichever policy is in use', () => {
  const figures = (policy) =>
    findingsIn(stateOf(`${small}&view=day&dispatch=inTurn&idle=walk&policy=${policy}`))
      .rows.filter(({ kind }) => kind === 'present' || kind === 'policy')
      .map(({ state, outcome, need }) => [state.day.policy, outcome.figure, need.staffHours])
      .sort();
  expect(figures('batch')).toEqual(figures('exhaustive'));
});

test('taking advice leaves the table as it is, and the roster has the hours that were advised', () => {
  const state = stateOf(
    `${small}&view=day&staffBy=hour&profile=${range(24, (hour) => (hour < 8 || hour > 15 ? 0 : hour))}`,
  );
  const before = findingsIn(state);
  const team = taking(state, withTeamAllDay(state, before.need.pickers));
  const rostered = taking(team, withRoster(team, before.need.roster));
  const after = findingsIn(rostered);
  const figures = ({ rows }) => rows.map(({ label, outcome, need }) => [label, outcome, need]);
  expect(figures(after)).toEqual(figures(before));
  expect(after.present.value).toMatchObject({
    verdict: 'kept',
    staffHours: before.need.staffHours,
  });
  expect(todayOf(rostered)).toMatchObject({ scenario: { pickers: 2 }, day: { roster: null } });
});

test('rows are ranked by the hours saved, but not within the noise', () => {
  const hours = [
    ['present', 100],
    ['cart', 99],
    ['policy', null],
    ['layout', 98],
    ['routeTime', 80],
    ['pin', 1],
  ];
  const rows = hours.map(([kind, staffHours]) => ({ kind, need: staffHours && { staffHours } }));
  expect(ranked(rows).map(({ kind }) => kind)).toEqual([
    'present',
    'routeTime',
    'cart',
    'layout',
    'policy',
    'pin',
  ]);
});

test('a loss of the milkrun says when storage is only assumed, and the worst days are named', async () => {
  const rows = [150, 150, 900, 150].flatMap((orders, day) =>
    range(orders, (i) => [
      `${day}-${i}`,
      `2024-03-1${day}`,
      `SKU${Math.floor(60 * ((i * 0.618) % 1) ** 4)}`,
    ]),
  );
  const state = await withFile('view=day&cart=4&pickers=2&aisles=20,30,3', [
    ['Order', 'Date', 'Item'],
    ...rows,
  ]);
  const words = wordsIn(state);
  expect(words).toMatch(
    /With today’s team, one day falls far below the promise: Tue 12 Mar 2024 \(\d+ %\)/,
  );
  expect(words).toMatch(
    /The milkrun loses here: .* stored by popularity.* With random storage it is \d+ against \d+\. Batches are filled in order of arrival/,
  );
});
