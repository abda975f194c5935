// From the formula to the user's day, one difference at a time.
import type { Solver } from '#solver/solver.ts';
import type { DayInput } from '../../../state/day-input.ts';
import { isSame, withoutAbsent } from '../../../state/scenarios.ts';
import { runDay } from './run-day.ts';

export type Cause = 'days' | 'dispatch' | 'cart' | 'depot' | 'roster' | 'batch';

const milkrunOf = ({ day }: DayInput) => (day.policy === 'batch' ? 'gated' : day.policy);

/** The exact model's share on time, or null if it is overloaded. */
export function formulaShare(solver: Solver, input: DayInput): number | null {
  if (solver.describe(input.scenario).load >= 1) return null;
  const question = {
    policy: milkrunOf(input),
    measure: 'delivery',
    times: [input.day.within],
  } as const;
  return solver.distribution(input.scenario, question).cdf[0] ?? null;
}

/** The share on time once each cause is added to those before it. The last is the user's own day. */
export function causesOf(solver: Solver, input: DayInput): { cause: Cause; onTime: number }[] {
  const { policy, dispatch, idle, cart, setupTime, unloadTime, roster } = input.day;
  const asInFormula = {
    policy: milkrunOf(input),
    dispatch: 'random',
    idle: 'walk',
    cart: undefined,
    setupTime: 0,
    unloadTime: 0,
    roster: undefined,
  } as const;
  const additions: [Cause, Partial<DayInput['day']>][] = [
    ['days', asInFormula],
    ['dispatch', { dispatch, idle }],
    ['cart', { cart }],
    ['depot', { setupTime, unloadTime }],
    ['roster', { roster }],
    ['batch', { policy }],
  ];
  let { day } = input;
  return additions.flatMap(([cause, changes]) => {
    const before = day;
    day = withoutAbsent({ ...day, ...changes });
    if (cause !== 'days' && isSame(before, day)) return [];
    return [{ cause, onTime: runDay(solver, { ...input, day }).onTime.mean }];
  });
}
