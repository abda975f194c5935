// The judge's rules, in the order of docs/judge.md.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refusal, solver } from '../api/support.js';
import { atRate, busyMorning, madeUpHistory, range } from '../scenarios.js';
import { aisles, byHand, historyOf, hour, monday, sum, waysOfWorking } from './support.js';

const small = {
  pickTime: { kind: 'exponential', mean: 15 },
  orderSize: { kind: 'shiftedPoisson', mean: 2.4 },
};
const verdictOf = (scenario, day) => solver.judgeDay(scenario, day).verdict;

const anyCase = fc
  .record({
    rate: fc.integer({ min: 15, max: 70 }),
    pickers: fc.integer({ min: 1, max: 5 }),
    way: fc.constantFrom(...waysOfWorking),
    cart: fc.constantFrom(undefined, 4, 12),
    within: fc.constantFrom(1500, 2100, 2700),
    level: fc.constantFrom(undefined, 0.8, 0.95),
    days: fc.constantFrom(
      {},
      { profile: busyMorning },
      { opens: 22, closes: 26, days: 5 },
      { opens: 0, closes: 24, days: 30 },
      { history: madeUpHistory(4, 300) },
      { history: madeUpHistory(1, 300), scale: 1.3 },
    ),
    seed: fc.nat(1000),
  })
  .map(({ rate, pickers, way, days, ...rest }) => [
    atRate(rate, { ...small, pickers }),
    { ...way, ...days, ...rest, aisles },
  ]);

const holds = (numRuns, check) =>
  fc.assert(
    fc.property(anyCase, ([scenario, day]) => check(scenario, day)),
    { seed: 20, numRuns, endOnFailure: true },
  );

test('the verdict fits the figure', () => {
  const seen = new Set();
  holds(80, (scenario, day) => {
    const { onTime, delivery } = solver.judgeDay(scenario, day);
    // A promise near the figure is the hard case.
    const nudge = 0.004 * ((day.seed % 9) - 4);
    const near = day.level
      ? { ...day, level: Math.min(0.99, Math.max(0.01, onTime.mean + nudge)) }
      : { ...day, within: delivery.mean * (1 + nudge) };
    const ruling = solver.judgeDay(scenario, near);
    const gap = near.level
      ? near.level - ruling.onTime.mean
      : ruling.delivery.mean / near.within - 1;
    seen.add(ruling.verdict);
    if (ruling.fallsBehind) expect(ruling.verdict).toBe('missed');
    else if (ruling.verdict === 'kept') expect(gap).toBeLessThanOrEqual(0);
    else if (ruling.verdict === 'missed') expect(gap).toBeGreaterThan(0);
    else expect(Math.abs(gap)).toBeLessThanOrEqual(0.01);
  });
  expect(seen.size).toBe(3);
});

test('advice is what the judge says', () => {
  holds(30, (scenario, day) => {
    const { roster, pickers, onTime, delivery, staffHours } = solver.bestRoster(scenario, day);
    expect(solver.judgeDay(scenario, { ...day, roster })).toMatchObject({
      verdict: 'kept',
      onTime,
      delivery,
      staffHours,
    });
    expect(solver.bestRoster(scenario, { ...day, allDay: true }).pickers).toBe(pickers);
    expect(verdictOf({ ...scenario, pickers }, day)).toBe('kept');
    const fewer = roster.flatMap((team, i) => (team > 1 ? [roster.with(i, team - 1)] : []));
    if (pickers > 1) fewer.push(roster.map(() => pickers - 1));
    for (const each of fewer)
      expect(verdictOf(scenario, { ...day, roster: each })).not.toBe('kept');
  });
});

test('the capacity is kept, and 3 % more is not', () => {
  holds(30, (scenario, day) => {
    const { ordersPerHour } = solver.dayCapacity(scenario, day);
    const at = (rate) =>
      day.history
        ? verdictOf(scenario, { ...day, scale: rate / scenario.ordersPerHour })
        : verdictOf({ ...scenario, ordersPerHour: rate }, day);
    expect(at(ordersPerHour)).toBe('kept');
    expect(at(1.03 * ordersPerHour)).not.toBe('kept');
  });
});

test('advice holds with fresh seeds', () => {
  const verdicts = [];
  holds(25, (scenario, day) => {
    const { roster } = solver.bestRoster(scenario, day);
    for (const seed of [2001, 2002, 2003, 2004])
      verdicts.push(verdictOf(scenario, { ...day, roster, seed }));
  });
  expect(verdicts.filter((verdict) => verdict === 'missed').length).toBeLessThanOrEqual(5);
});

describe('a team must keep up', () => {
  const nonStop = { policy: 'gated', cart: 12, opens: 0, closes: 24, within: 4 * hour };
  const team = atRate(280, { ...small, pickers: 6 });
  // A lap with a full cart is the route and 12 orders of 2.4 picks.
  const pace = (6 * 12 * hour) / (600 + 12 * 2.4 * 15);

  test('beyond its pace it misses, whatever the share', () => {
    holds(20, ({ pickers }, { dispatch, seed, level }) => {
      const day = { ...nonStop, dispatch, seed, level, within: 1e7, days: 30 };
      const at = (load) =>
        solver.judgeDay({ ...team, pickers, ordersPerHour: (load * pace * pickers) / 6 }, day);
      expect(at(1.002)).toMatchObject({ verdict: 'missed', fallsBehind: true });
      expect(at(1.002).warnings.join()).toContain('does not keep up');
      expect(at(0.998)).toMatchObject({ verdict: 'kept', fallsBehind: false });
    });
  });

  test('its capacity is just below its pace', () => {
    const { ordersPerHour } = solver.dayCapacity(team, { ...nonStop, level: 0.95 });
    expect(ordersPerHour / pace).toBeGreaterThan(0.97);
    expect(ordersPerHour / pace).toBeLessThan(1);
    expect(solver.bestRoster(team, { ...nonStop, level: 0.95, allDay: true }).pickers).toBe(7);
  });

  test('its capacity is no less than a present rate that is kept', () => {
    const [scenario, day] = [
      { ...team, ordersPerHour: 250 },
      { ...nonStop, level: 0.95 },
    ];
    expect(verdictOf(scenario, day)).toBe('kept');
    expect(solver.dayCapacity(scenario, day).ordersPerHour).toBe(250);
  });

  test('the days run on, after one of warm-up', () => {
    const { days, overruns, warnings } = solver.simulateDay(team, { ...nonStop, days: 3 });
    expect(days.map(({ onTime }) => Math.sign(onTime))).toEqual([1, 0, 0]);
    expect(days[0].onTime).toBeLessThan(0.6);
    expect([overruns, warnings]).toEqual([0, []]);
  });

  test('an order waits for the lap that began the day before', () => {
    const history = historyOf([24 * hour - 50, 0.5], [24 * hour + 10, 0.5]);
    const { deliveries, days, staffHours } = solver.simulateDay(byHand, { ...nonStop, history });
    expect([...deliveries]).toEqual([110, 160]);
    expect(days.map(({ finish }) => finish)).toEqual([24 * hour + 60, 170]);
    expect(staffHours).toBe(24);
  });

  test('elsewhere, it misses if a mean day ends after the next opening', () => {
    const day = { policy: 'gated', cart: 12, within: 1e7, level: 0.95 };
    const at = (load) => solver.judgeDay({ ...team, ordersPerHour: load * pace }, day);
    expect(at(2.9)).toMatchObject({ verdict: 'kept' });
    expect(at(3.1)).toMatchObject({ verdict: 'missed', fallsBehind: true, onTime: { mean: 1 } });
  });
});

describe('more orders keep their rhythm', () => {
  const waves = (days, size, seconds) => ({
    arrivals: range(days * 8, (wave) =>
      range(
        size,
        (i) => monday + 24 * hour * (wave >> 3) + hour * (8 + (wave % 8)) + (seconds * i) / size,
      ),
    ).flat(),
    sizes: range(days * 8 * size, () => 2),
  });
  const team = atRate(50, { ...small, pickers: 6 });

  test.each([
    [10, 50, 0, 6],
    [1, 50, 0, 6],
    [10, 50, 0, 2],
    [5, 50, 60, 12],
    [1, 2, 0, 6],
    [5, 4, 30, 6],
  ])('%i days of waves of %i over %i s, for %i pickers', (days, orders, seconds, pickers) => {
    const day = { policy: 'gated', cart: 12, within: 1500, level: 0.95 };
    const scenario = { ...team, pickers, ordersPerHour: orders };
    const { ordersPerHour } = solver.dayCapacity(scenario, {
      ...day,
      history: waves(days, orders, seconds),
    });
    const keeps = (size) =>
      verdictOf(scenario, { ...day, history: waves(days, Math.round(size), seconds) }) === 'kept';
    expect([keeps(ordersPerHour / 1.1), keeps(ordersPerHour * 1.1)]).toEqual([true, false]);
  });

  test('opening hours without orders make no waves of the others', () => {
    const history = madeUpHistory(20, 80);
    const day = { policy: 'gated', dispatch: 'inTurn', cart: 12, within: 1380, history, scale: 8 };
    const [tight, wide] = [{}, { opens: 0, closes: 24 }].map(
      (hours) => solver.simulateDay(team, { ...day, ...hours }).delivery.mean,
    );
    expect(Math.abs(wide / tight - 1)).toBeLessThan(0.01);
  });

  test('steady orders stay steady, and each day keeps its share', () => {
    const history = madeUpHistory(20, 600);
    const day = { policy: 'gated', cart: 12, within: 1500, seed: 3 };
    const real = solver.simulateDay(team, { ...day, history });
    fc.assert(
      fc.property(fc.integer({ min: 5, max: 40 }), (tenths) => {
        const scale = tenths / 10;
        const scenario = { ...team, pickers: Math.ceil(2.4 * scale) };
        const scaled = solver.simulateDay(scenario, { ...day, history, scale });
        const truly = solver.simulateDay(scenario, {
          ...day,
          history: madeUpHistory(20, 60 * tenths),
        });
        expect(Math.abs(scaled.delivery.mean / truly.delivery.mean - 1)).toBeLessThan(0.05);
        for (const [i, { orders }] of scaled.days.entries())
          expect(Math.abs(orders - scale * real.days[i].orders)).toBeLessThan(50);
      }),
      { seed: 4, numRuns: 12 },
    );
  });
});

describe('the replay works the days that are counted', () => {
  const first = monday / 86_400;

  test('no order is dropped, whatever the hours', () => {
    const someDays = fc.subarray(
      range(9, (i) => first + i - 1),
      { minLength: 1 },
    );
    const history = madeUpHistory(7, 40);
    fc.assert(
      fc.property(someDays, fc.nat(23), fc.integer({ min: 1, max: 24 }), (days, opens, hours) => {
        const day = { policy: 'gated', within: 900, opens, closes: opens + hours };
        const result = solver.simulateDay(byHand, {
          ...day,
          history: { ...history, workingDays: days },
        });
        expect(result.days.map(({ date }) => Date.parse(date) / 86_400_000)).toEqual(days);
        expect(sum(result.hours.map(({ orders }) => orders))).toBeCloseTo(280 / days.length, 9);
        expect(Math.min(...result.deliveries)).toBeGreaterThanOrEqual(110 - 1e-6);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  test('strays wait for the next opening, and the last orders for the first', () => {
    const history = historyOf(
      [9 * hour, 0.5],
      [34 * hour, 0.5],
      [65 * hour, 0.5],
      [66 * hour, 0.5],
    );
    const { days } = solver.simulateDay(byHand, {
      policy: 'gated',
      within: 900,
      history: { ...history, workingDays: [first, first + 2] },
    });
    expect(days).toMatchObject([
      { date: '2024-01-01', orders: 3, finish: hour + 110 },
      { date: '2024-01-03', orders: 1, finish: 110 },
    ]);
  });

  test.each([
    [{ history: { ...historyOf([0, 0.5]), workingDays: [5, 5] } }, 'history.workingDays.1'],
    [{ history: { ...historyOf([0, 0.5]), workingDays: [] } }, 'history.workingDays'],
    [{ history: madeUpHistory(1, 100), scale: 1e5 }, 'scale'],
    [{ scale: -1 }, 'scale'],
    [{ level: 1 }, 'level'],
    [{ levels: 0.9 }, 'levels'],
  ])('bad option %# is refused by name', (options, field) => {
    const day = { policy: 'gated', within: 900, ...options };
    expect(refusal(() => solver.judgeDay(byHand, day)).field).toBe(field);
  });
});

test('it names the days that fall far below the promise', () => {
  const rush = (day, orders) => range(orders, () => [(24 * day + 9) * hour, 0.5]);
  const history = historyOf(...rush(0, 1), ...rush(1, 4), ...rush(2, 10));
  const day = { policy: 'gated', cart: 1, within: 250, level: 0.9, history };
  expect(solver.judgeDay(byHand, day).worstDays).toEqual([
    { date: '2024-01-03', onTime: 0.2, delivery: 605 },
    { date: '2024-01-02', onTime: 0.5, delivery: 275 },
  ]);
});
