import type { Day, DayPolicy, DayResult } from '#solver/day.ts';
import type { Solver } from '#solver/solver.ts';
import { meanLines, trafficAs } from '#solver/traffic.ts';
import type { DayInput } from '../../../state/day-input.ts';
import { historyFor } from './history.ts';

/** How many lines to draw at most: within a frame or two, and within half a second. */
const efforts = { rough: 40_000, fine: 2_000_000 };
type Effort = keyof typeof efforts;

export const withDay = (input: DayInput, changes: Partial<DayInput['day']>): DayInput => ({
  ...input,
  day: { ...input.day, ...changes },
});

/** A batch picker has no loop to walk on with an empty cart. */
export const withPolicy = (input: DayInput, policy: DayPolicy): DayInput =>
  withDay(input, policy === 'batch' ? { policy, idle: 'wait' } : { policy });

export function dayOptions({ scenario, day, replay }: DayInput, effort: Effort): Day {
  if (replay) return { ...day, history: historyFor(scenario.demand, replay) };
  const rate = trafficAs('ordersPerHour', scenario) ?? 0;
  const lines = rate * (day.closes - day.opens) * (meanLines(scenario.orderSize) ?? 1);
  return {
    ...day,
    days: Math.min(day.days, Math.max(2, Math.floor(efforts[effort] / lines) || 0)),
  };
}

export function runDay(solver: Solver, input: DayInput, effort: Effort = 'fine'): DayResult {
  return {
    ...solver.simulateDay(input.scenario, dayOptions(input, effort)),
    deliveries: undefined,
  };
}

/** The policy in use, and then the others that the inputs allow. */
export function policiesOf({ day }: DayInput): DayPolicy[] {
  const others: DayPolicy[] = ['exhaustive', 'gated', ...(day.aisles ? (['batch'] as const) : [])];
  return [...new Set([day.policy, ...others])];
}
