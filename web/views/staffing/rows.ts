// The rows of the table of what-ifs: what each would change, and how it is named.
import type { WhatIf } from '#solver/advice.ts';
import { formatDuration } from '#text/durations.ts';
import { formatPercent, tidy } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { differingFields, type Changes } from '../../state/changes.ts';
import { consistent } from '../../state/consistency.ts';
import { byRate } from '../../state/holding.ts';
import { scenarioNames, takingPin } from '../../state/pins.ts';
import { canEdit, canEditDay, changed, isSame, teamOf, togetherOf } from '../../state/scenarios.ts';
import { shows } from '../../state/shown-parts.ts';
import { obstacleTo, type ActualJudge } from '../../state/staffing-case.ts';
import type { Input, State } from '../../state/state.ts';
import { todayOf, withTeamOf } from '../../state/today.ts';
import { differenceWords } from '../../words/differences.ts';
import { dispatchLabels, termsOf } from '../../words/terms.ts';
import { teamName } from './figures.ts';

export interface Row {
  kind: WhatIf['kind'] | 'today' | 'present' | 'pin';
  label: string;
  /** What sets it apart, where the label does not say. */
  note?: string;
  /** With today's team, or with a pin's own. */
  state: State;
  /** What Apply does. Absent if the row cannot be applied. */
  changes?: Changes;
}

const inputOf: Partial<Record<WhatIf['kind'], Input>> = {
  layout: 'demand',
  batchLayout: 'demand',
  together: 'demand',
  routeTime: 'routeTime',
  pickTime: 'pickTime',
  orders: 'ordersPerHour',
};

const fillWords = (seconds: number) =>
  `${seconds > 0 ? `Waiting up to ${formatDuration(seconds)}` : 'No waiting'} for a fuller cart`;

function labelOf(
  { kind, scenario, day: { policy = 'batch', cart, dispatch, fillTime = 0 } }: WhatIf,
  state: State,
): string {
  const { policies } = termsOf(state);
  return {
    dispatch: dispatch === 'shared' ? dispatchLabels.shared : 'Orders dealt to each picker in turn',
    cart: `Carts of ${count(cart ?? 0, 'order')}`,
    fillTime: fillWords(fillTime),
    policy: policies[policy].label,
    batchLayout: `${policies.batch.label}, with fast movers near the depot`,
    layout:
      state.day.policy === 'batch'
        ? 'Fast movers near the depot'
        : 'The best layout by the formula',
    together: `Storing ${formatPercent(togetherOf(scenario))} of an order’s lines together`,
    routeTime: 'A 10 % shorter route',
    pickTime: '10 % faster picks',
    orders: '20 % more orders',
  }[kind];
}

/** Only what it is about, and without the noise that its arithmetic would leave in fields. */
function changesOf({ kind, scenario, day }: WhatIf, state: State): Changes {
  const present = byRate(state.scenario);
  const { ordersPerHour, routeTime, pickTime, demand } = differingFields(present, scenario);
  const inputs = {
    ...(ordersPerHour && { ordersPerHour: tidy(ordersPerHour) }),
    ...(routeTime && { routeTime: tidy(routeTime) }),
    ...(pickTime && { pickTime: { ...pickTime, mean: tidy(pickTime.mean) } }),
    ...(demand && { demand }),
    ...(kind === 'together' && { together: tidy(togetherOf(scenario)) }),
  };
  return isSame(inputs, {}) ? { day } : { day, scenario: changed(present, inputs) };
}

/** How `other` differs from the present state, as far as the judge can tell. */
function differences(other: State, state: State, judge: ActualJudge): string[] {
  const { policy, cart, roster, shifts, dispatch, fillTime } = differingFields(
    state.day,
    other.day,
  );
  const hasOtherDuty = roster !== undefined || shifts !== undefined;
  const ofDay = [
    cart !== undefined && (cart ? `Carts of ${cart}` : 'No cart limit'),
    hasOtherDuty && teamName(teamOf(other.scenario), other.day),
    dispatch && dispatchLabels[dispatch],
    fillTime !== undefined && fillWords(fillTime),
  ];
  const scenario = hasOtherDuty ? withTeamOf(other, state).scenario : other.scenario;
  return [
    ...differenceWords(byRate(scenario), byRate(state.scenario), state).split('; '),
    policy && termsOf(state).policies[policy].label,
    ...(judge === 'day' ? ofDay : []),
  ].filter((words): words is string => Boolean(words));
}

/** Today, and the present inputs if they differ from it by more than the team. */
export function baseRows(state: State, judge: ActualJudge): Row[] {
  const today = todayOf(state);
  const present = withTeamOf(state, today);
  const note = differences(present, today, judge).join('; ');
  if (!note) return [{ kind: 'present', label: 'Today', state: present }];
  const changes = { scenario: today.scenario, day: today.day };
  return [
    { kind: 'today', label: 'Today', state: today, changes },
    { kind: 'present', label: 'With your changes', note, state: present },
  ];
}

export function whatIfRows(whatIfs: WhatIf[], state: State, judge: ActualJudge): Row[] {
  const today = todayOf(state);
  return whatIfs.flatMap((whatIf) => {
    const { kind } = whatIf;
    const changes = changesOf(whatIf, state);
    const next = consistent(state, changes);
    const isOfDay = ['cart', 'dispatch', 'fillTime'].includes(kind) || obstacleTo('formula', next);
    if ((isOfDay && judge === 'formula') || (kind === 'batchLayout' && !state.day.aisles))
      return [];
    const input = inputOf[kind];
    const changesDay = !input || kind === 'batchLayout';
    const isOpen =
      (!changesDay || (canEditDay(state) && shows('options', state))) &&
      (!input || canEdit(input, state) || (kind === 'orders' && canEdit('load', state)));
    return {
      kind,
      label: labelOf(whatIf, state),
      note: kind === 'layout' ? differences(next, state, judge).join('; ') : undefined,
      state: withTeamOf(next, today),
      changes: isOpen ? changes : undefined,
    };
  });
}

export const pinRows = (state: State, judge: ActualJudge): Row[] =>
  state.pins.map((pin, i) => {
    const [label = '', changes] = [scenarioNames(state)[i], takingPin(state, pin)];
    const base = withTeamOf(state, todayOf(state));
    const hasTeam = pin.inputs.pickers !== undefined || 'roster' in pin.way || 'shifts' in pin.way;
    const pinned = hasTeam
      ? consistent(state, changes)
      : withTeamOf(consistent(state, changes), base);
    const note = differences(pinned, base, judge).filter((words) => words !== label);
    return {
      kind: 'pin',
      label,
      note: note.join('; '),
      state: pinned,
      changes: canEdit('pins', state) ? changes : undefined,
    };
  });
