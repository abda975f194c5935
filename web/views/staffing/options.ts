import { dayPolicies, type DayPolicy, type Idling } from '#solver/day.ts';
import { inputLimits } from '#solver/scenario.ts';
import { clockHour } from '#text/clock.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import type { Change } from '../../state/changes.ts';
import { fileProfile } from '../../state/order-file.ts';
import { profileFor, shapeLabels, shapeOf, type Shape } from '../../state/profiles.ts';
import { canEditDay, isSame } from '../../state/scenarios.ts';
import { isWage, wageRule } from '../../state/setting-parameters.ts';
import { obstacleTo, otherJudge, type ActualJudge } from '../../state/staffing-case.ts';
import type { State } from '../../state/state.ts';
import { requiring } from '../../state/syntax.ts';
import { withHours, withOpening } from '../../state/opening-hours.ts';
import { choicesOf, segments, select } from '../../ui/controls.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';
import { optional, plainNumber, time } from '../../ui/formats.ts';
import { dispatchLabels, termsOf } from '../../words/terms.ts';
import { cartInput, levelInput, measureInput, withinInput } from '../promise-inputs.ts';
import type { Findings } from './findings.ts';
import { shiftOptions } from './shift-options.ts';
import { deadlineChoice, truckInputs } from './truck-inputs.ts';

const judgeChoices = choicesOf<ActualJudge>({ day: 'A simulated day', formula: 'The formula' });
const wageFormat = optional(requiring(plainNumber, wageRule, isWage));
const idleChoices = choicesOf<Idling>({ wait: 'Waits at the depot', walk: 'Walks on' });
const depotTime = requiring(
  time('seconds'),
  'at least 0',
  (seconds) => seconds >= 0 && seconds <= inputLimits.longestTime,
);

/** The 24 clock hours from `first` on. */
const hourChoices = (first: number) =>
  Array.from({ length: 24 }, (_, i) => [String(first + i), clockHour(first + i)] as const);

/** `dissent` is what the other judge would say. */
export function judgeChoice(state: State, judge: ActualJudge, change: Change, dissent: string) {
  const obstacle = obstacleTo(otherJudge(judge), state);
  const only = `Judged by ${judge === 'day' ? 'a simulated day' : 'the formula'}. ${obstacle}`;
  const choose = (chosen: ActualJudge) => change({ staffing: { judge: chosen } });
  return html`<div class="judged-by">
    ${obstacle ? nothing : ['Judged by', segments('Judged by', judgeChoices, judge, choose)]}
    <p>${obstacle ? only : dissent}</p>
  </div>`;
}

function hoursInput(state: State, change: Change) {
  const { opens, closes } = state.day;
  return html`<span class="row">
    ${select('Opens', hourChoices(0), String(opens), (hour) => change(withOpening(state, Number(hour))))}
    ${select('Closes', hourChoices(opens + 1).with(-1, [String(opens + 24), 'Never']), String(closes), (hour) => change(withHours(state, opens, Number(hour))))}
  </span>`;
}

/** For students who cannot change these, and must still know them. */
export function fixedDayWords(state: State, judge: ActualJudge): string {
  const { policy, cart } = state.day;
  const carts = judge === 'day' && cart ? `, and a cart holds ${count(cart, 'order')}` : '';
  return `The pickers use ${termsOf(state).policies[policy].noun}${carts}.`;
}

export function mainOptions({ state, judge, present }: Findings, change: Change) {
  const hasDay = !obstacleTo('day', state);
  const policies = dayPolicies
    .filter((policy) => hasDay || policy !== 'batch')
    .map((policy) => [policy, termsOf(state).policies[policy].label] as const);
  const choose = (policy: DayPolicy) => change({ day: { policy } });
  return html`<div class="options staffing-options">
    <span class="row">
      ${levelInput(state.promise.level, change)}
      ${judge === 'formula' ? measureInput(state, change, 'of orders') : nothing}
      ${hasDay ? deadlineChoice(state, change) : nothing}
      ${hasDay && state.promise.trucks ? nothing : withinInput(state, change, 'within', hasDay)}
    </span>
    ${hasDay ? truckInputs(state, change, present.problem) : nothing}
    ${
      canEditDay(state)
        ? html`${hasDay ? [cartInput(state.day.cart, (cart) => change({ day: { cart } })), hoursInput(state, change)] : nothing}
            <span class="row">
              ${select('Way of picking', policies, state.day.policy, choose, { hideLabel: true })}
            </span>`
        : html`<span>${fixedDayWords(state, judge)}</span>`
    }
  </div>`;
}

export const wageInput = ({ staffing }: State, change: Change) =>
  field({
    label: 'Wage per hour',
    help: 'What a staff hour costs, in any currency. It adds the cost a day to the table.',
    value: staffing.wage,
    format: wageFormat,
    placeholder: 'optional',
    onInput: (wage) => change({ staffing: { wage } }),
  });

export function rareOptions(state: State, change: Change) {
  const { day } = state;
  const depotField = (name: `${'setup' | 'unload' | 'fill'}Time`, label: string, help?: string) =>
    field({
      label,
      help,
      value: day[name],
      format: depotTime,
      onInput: (seconds) => change({ day: { [name]: seconds } }),
    });
  return fold(
    'Shifts, breaks, dispatch and depot times',
    () =>
      html`${shiftOptions(state, change)}
        <div class="options">
          ${select('Dispatch', choicesOf(dispatchLabels), day.dispatch, (dispatch) => change({ day: { dispatch } }))}
          ${select('With an empty cart', idleChoices, day.idle, (idle) => change({ day: { idle } }))}
          ${depotField('setupTime', 'Set-up per lap')}
          ${depotField('unloadTime', 'Unloading per order')}
          ${depotField('fillTime', 'Waiting for a fuller cart', 'A picker with an empty cart waits for a cartful, but no order waits longer than this for it.')}
        </div>`,
  );
}

export function shapeChoice({ file, day }: State, change: Change) {
  const { profile, opens, closes } = day;
  const ofFile = file && fileProfile(file);
  const chosen = isSame(profile, ofFile) ? 'file' : (shapeOf(day) ?? 'own');
  const choices = choicesOf<string>({
    ...(ofFile && { file: 'As in the file' }),
    ...shapeLabels,
    ...(chosen === 'own' && { own: 'Your own' }),
  });
  const choose = (shape: string) =>
    change({
      day: { profile: shape === 'file' ? ofFile : profileFor(shape as Shape, opens, closes) },
    });
  return select('Shape of the day', choices, chosen, choose, { hideLabel: true });
}
