import type { Idling } from '#solver/day.ts';
import { inputLimits } from '#solver/scenario.ts';
import { clockHour } from '#text/words.ts';
import { html } from 'lit';
import type { Change } from '../../state/changes.ts';
import { fileProfile } from '../../state/order-file.ts';
import { profileFor, shapeLabels, shapeOf, type Shape } from '../../state/profiles.ts';
import { isSame } from '../../state/scenarios.ts';
import type { State } from '../../state/state.ts';
import { requiring } from '../../state/syntax.ts';
import { dayLevel, withHours } from '../../state/working-day.ts';
import { choicesOf, select } from '../../ui/controls.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';
import { time } from '../../ui/formats.ts';
import { dispatchLabels } from '../../words/terms.ts';
import { cartInput, levelInput, withinInput } from '../promise-inputs.ts';

const idleChoices = choicesOf<Idling>({ wait: 'Waits at the depot', walk: 'Walks on' });
const depotTime = requiring(
  time('seconds'),
  'at least 0',
  (seconds) => seconds >= 0 && seconds <= inputLimits.longestTime,
);

/** The 24 clock hours from `first` on. */
const hourChoices = (first: number) =>
  Array.from({ length: 24 }, (_, i) => [String(first + i), clockHour(first + i)] as const);

export function mainOptions(state: State, change: Change) {
  const { opens, closes } = state.day;
  const open = (hour: number) => {
    const isStillOpen = hour < closes && closes <= hour + 24;
    change(withHours(state, hour, isStillOpen ? closes : hour + closes - opens));
  };
  return html`<div class="options day-options">
    ${cartInput(state, change)}
    <span class="row">
      ${select('Opens', hourChoices(0), String(opens), (hour) => open(Number(hour)))}
      ${select('Closes', hourChoices(opens + 1), String(closes), (hour) => change(withHours(state, opens, Number(hour))))}
    </span>
    <span class="row">
      ${levelInput(dayLevel(state), change, false)} ${withinInput(state, change, 'within')}
    </span>
  </div>`;
}

export function rareOptions({ day }: State, change: Change) {
  const depotField = (name: 'setupTime' | 'unloadTime', label: string) =>
    field({
      label,
      value: day[name],
      format: depotTime,
      onInput: (seconds) => change({ day: { [name]: seconds } }),
    });
  return fold(
    'Dispatch and depot times',
    () =>
      html`<div class="options">
        ${select('Dispatch', choicesOf(dispatchLabels), day.dispatch, (dispatch) => change({ day: { dispatch } }))}
        ${select('With an empty cart', idleChoices, day.idle, (idle) => change({ day: { idle } }))}
        ${depotField('setupTime', 'Set-up per lap')}
        ${depotField('unloadTime', 'Unloading per order')}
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
