import type { DayEstimate, DayPolicy, DayResult } from '#solver/day.ts';
import type { Solver } from '#solver/solver.ts';
import type { DayInput } from '../../../state/day-input.ts';
import { orReason } from '../../protocol.ts';
import { causesOf, formulaShare } from './causes.ts';
import { policiesOf, runDay, withPolicy } from './run-day.ts';

/** For each pin its figures, or the reason why it has none. */
export type PinnedDays = (Pick<DayResult, 'onTime' | 'delivery'> | string)[];

export interface DayDetails {
  today: DayResult;
  onTime: Partial<Record<DayPolicy, DayEstimate>>;
  pinned?: PinnedDays;
  causes?: ReturnType<typeof causesOf>;
  /** Null under overload. */
  formula?: number | null;
}

/** Few days, so that it keeps up with a slider. */
export const roughDay = (solver: Solver, input: DayInput): DayResult =>
  runDay(solver, input, 'rough');

export const pinnedDays = (solver: Solver, pinned: DayInput[]): PinnedDays =>
  pinned.map((input) =>
    orReason(() => {
      const { onTime, delivery } = runDay(solver, input);
      return { onTime, delivery };
    }),
  );

/** Today's team in full: under each policy, beside the pins, and against the formula. */
export function* dayDetails(
  solver: Solver,
  { input, pinned }: { input: DayInput; pinned: DayInput[] },
): Generator<DayDetails> {
  const today = runDay(solver, input);
  const details: DayDetails = { today, onTime: { [input.day.policy]: today.onTime } };
  yield details;
  for (const policy of policiesOf(input).slice(1))
    details.onTime[policy] = runDay(solver, withPolicy(input, policy)).onTime;
  details.pinned = pinnedDays(solver, pinned);
  yield details;
  details.causes = causesOf(solver, input);
  yield details;
  const formula = orReason(() => formulaShare(solver, input));
  yield { ...details, formula: typeof formula === 'string' ? null : formula };
}
