import type { DayResult } from '#solver/day.ts';
import { formatPercent } from '#text/numbers.ts';
import type { DayInput } from '../../state/day-input.ts';
import { closedShare } from '../../state/profiles.ts';
import type { State } from '../../state/state.ts';
import type { Headline } from '../../ui/headline.ts';
import { termsOf } from '../../words/terms.ts';
import type { Staffing } from '../../worker/jobs/day/staffing.ts';
import { needWords, outOfReachWords, todayWords } from './day-sentences.ts';

/** A figure, with the input that it belongs to. */
export interface Dated<Value> {
  input: DayInput;
  value: Value;
  isStale: boolean;
}

const notableShare = 0.05;

/** What would make the answer too hopeful, or hard to understand. */
function reservation(state: State): string {
  if (!state.file && state.scenario.orderSize.kind === 'table')
    return 'No order file is loaded, so every day is an average one. Real days can take more pickers.';
  const closed = closedShare(state.day);
  if (closed > notableShare)
    return `${formatPercent(closed, 2)} of the orders come in while you are closed, and all start at the opening.`;
  return state.day.cart === null ? 'That is with carts that have no limit.' : '';
}

export function dayHeadline(
  state: State,
  today: Dated<DayResult> | undefined,
  need: (Dated<Staffing> & { isRough?: boolean }) | undefined,
): Pick<Headline, 'main' | 'detail'> {
  let [main, more] = ['Working out how many pickers you need…', ''];
  if (need?.value.team) {
    main = `You need ${need.isRough ? 'about ' : ''}${needWords(need.value.team)}.`;
  } else if (need && today && today.value.onTime.mean >= today.input.level) {
    // On sight, an order that joins a picker can beat one that is picked alone.
    main = 'Your team keeps this promise.';
  } else if (need) {
    const { policy, within } = need.input.day;
    main = `With ${termsOf(state).policies[policy].noun}, no sensible team keeps this promise.`;
    more = outOfReachWords(need.value, within);
  }
  const delivered = today
    ? [todayWords(today.input, today.value), more, reservation(state)]
    : [more];
  return {
    main: { text: main, isStale: need?.isStale },
    detail: {
      text: delivered.filter(Boolean).join(' '),
      isStale: today?.isStale || (need?.isStale && Boolean(more)),
    },
  };
}
