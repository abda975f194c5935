// What the page works out and says about a day and a plan.
import { expect, test } from 'vitest';
import { formatOnTime, roundDown } from '../../text/numbers.ts';
import { dayInput, staffingInput } from '../../web/state/day-input.ts';
import {
  causesWords,
  onTimeWords,
  outOfReachWords,
  policyVerdict,
} from '../../web/views/day/day-sentences.ts';
import { dayPlan } from '../../web/worker/jobs/day/day-plan.ts';
import { dayDetails } from '../../web/worker/jobs/day/details.ts';
import { report } from '../../web/worker/jobs/day/report.ts';
import { staffingOf } from '../../web/worker/jobs/day/staffing.ts';
import { plan } from '../../web/worker/jobs/plan.ts';
import { solver } from '../api/support.js';
import { plain, stateOf } from './states.js';

const last = (steps) => [...steps].at(-1);
const carts = 'ordersPerHour=600&pickers=4&orderSize=2&cart=12&days=10';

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

test('an interval shows where it is wide, or leaves the promise open', () => {
  const words = (mean, halfWidth) => plain(onTimeWords({ mean, halfWidth }, 0.95, 20));
  expect([words(0.6, 0.005), words(0.6, 0.04), words(0.953, 0.005)]).toEqual([
    '60 %',
    '60 % (± 4)',
    '95.3 % (± 0.5)',
  ]);
});

test('the causes lead from the formula to the day itself', () => {
  const state = stateOf(`${carts}&setupTime=30&aisles=12,30,3&policy=batch`);
  const details = last(dayDetails(solver, { input: dayInput(state), pinned: [] }));
  expect(details.causes.map(({ cause }) => cause)).toEqual([
    'days',
    'dispatch',
    'cart',
    'depot',
    'batch',
  ]);
  expect(details.causes[0].onTime).toBeCloseTo(details.formula, 2);
  expect(details.causes.at(-1).onTime).toBe(details.today.onTime.mean);
  expect(plain(causesWords(details, 0.95))).toMatch(
    /^Formula [\d.]+ %; your days [\d.]+ %; .*your carts \d %;/,
  );
});

test('with carts, the plan’s verdict, team and capacity are those of the simulated day', () => {
  const state = stateOf(carts);
  const { verdicts, levers } = last(
    dayPlan(solver, { input: dayInput(state), pinned: [], policy: 'gated', isOnMean: false }),
  );
  const { isKept, formula, pickers, ordersPerHour } = verdicts.gated;
  const onTime = (changes) =>
    solver.simulateDay(
      { ...state.scenario, ...changes },
      { policy: 'gated', within: 2700, cart: 12, days: 10 },
    ).onTime.mean;
  expect([isKept, formula > 0.99]).toEqual([false, true]);
  expect([onTime({ pickers }), onTime({ ordersPerHour })].map((share) => share >= 0.95)).toEqual([
    true,
    true,
  ]);
  expect(
    [onTime({ pickers: pickers - 1 }), onTime({ ordersPerHour: 1.05 * ordersPerHour })].map(
      (share) => share >= 0.95,
    ),
  ).toEqual([false, false]);
  expect(levers.find(({ lever }) => lever === 'cart').changes).toEqual({ cart: 18 });
});

const hugeOrders =
  'ordersPerHour=13&pickers=3&pickTime=constant:15&orderSize=table:10:92,400:8&days=20';

test('where large orders rule a promise out, the day names their share and a promise in reach', () => {
  const staffing = staffingOf(solver, staffingInput(stateOf(hugeOrders)));
  expect(staffing.team).toBeUndefined();
  expect(Math.abs(staffing.tooSlow - 0.08)).toBeLessThan(0.02);
  expect(plain(outOfReachWords(staffing, 2700))).toMatch(
    /even when picked alone\. Within reach: (90|85) % of orders .* within 45 min, with \d+ pickers/,
  );
});

test('the formula’s plan offers no absurd team', () => {
  const { scenario } = stateOf(hugeOrders.replace('92,400:8', '95.2,400:4.8'));
  const input = {
    scenario,
    pinned: [],
    policy: 'gated',
    measure: 'delivery',
    within: 2700,
    level: 0.95,
  };
  const { capacities, reaches } = last(plan(solver, input));
  expect(capacities.gated.pickers).toBeGreaterThan(100);
  expect(reaches.gated.tooSlow).toBeCloseTo(0.048, 3);
  expect(reaches.gated.pickers).toBe(4);
});

test.each([
  [
    [58, 60, 48],
    'The milkrun loses here: batch picking needs 48 staff hours a day, and picking on sight 58.',
  ],
  [
    [60, 40, 48],
    'The milkrun wins here: a pick list needs 40 staff hours a day, and batch picking 48.',
  ],
  [[null, null, 48], 'The milkrun loses here: only batch picking keeps the promise.'],
  [[49, 50, 48], 'Picking on sight and batch picking need about the same staff.'],
])('staff hours of %j', (hours, verdict) => {
  const [exhaustive, gated, batch] = hours.map((staffHours) => ({
    team: staffHours && { staffHours },
  }));
  expect(policyVerdict({ exhaustive, gated, batch })).toBe(verdict);
});

test('the report’s proposals keep the promise that today’s team misses', () => {
  const state = stateOf(carts);
  const { today, proposal } = report(solver, {
    input: dayInput(state),
    unstaffed: staffingInput(state),
  });
  expect(
    [today, proposal.byHour, proposal.allDay].map(({ onTime }) => onTime.mean >= 0.95),
  ).toEqual([false, true, true]);
});
