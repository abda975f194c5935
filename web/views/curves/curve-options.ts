import { policies, sweepParameters } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import { scenarioParameters } from '../../state/scenario-parameters.ts';
import { hasMeaning } from '../../state/scenarios.ts';
import { quantities, type Change, type Scale, type State } from '../../state/state.ts';
import { checkbox, select, type Choices } from '../../ui/controls.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';
import { optional, percent, plainNumber, positive, time } from '../../ui/formats.ts';
import { meanTerms, policyTerms } from '../../ui/terms.ts';
import { isTime, sweptInput } from './curve-axes.ts';
import { canShowAsymptotes, shownScale } from './shown.ts';

const quantityChoices = quantities.map(
  (y) => [y, y === 'both' ? 'Last line and depot' : meanTerms[y].label] as const,
);

const policyChoices: Choices<State['policy']> = [
  ['both', 'Both'],
  ...policies.map((policy) => [policy, policyTerms[policy].label] as const),
];

export function mainOptions(state: State, change: Change) {
  const xChoices = sweepParameters
    .filter((x) => x === state.x || hasMeaning(sweptInput[x], state))
    .map((x) => [x, scenarioParameters[sweptInput[x]].label] as const);
  const scaleChoices: [Scale, string][] = [
    ['plain', state.y === 'itemsWaiting' ? 'Numbers' : 'Times'],
    ['scaled', 'Scaled by 1 − ρ'],
  ];
  if (state.pins.length > 0) scaleChoices.splice(1, 0, ['percent', '% against the first pin']);
  return html`${select('Show', quantityChoices, state.y, (y) => change({ y, yMax: null }))}
  ${select('against', xChoices, state.x, (x) => change({ x, xMin: null, xMax: null }))}
  ${select('as', scaleChoices, shownScale(state), (scale) => change({ scale, yMax: null }))}`;
}

export function rareOptions(state: State, change: Change) {
  let xFormat = state.x === 'load' ? percent : plainNumber;
  if (isTime(state.x)) xFormat = time(state.unit);
  const yFormat = state.y === 'itemsWaiting' ? plainNumber : time(state.unit, 'min');
  const end = (label: string, key: 'xMin' | 'xMax' | 'yMax', format: typeof xFormat) =>
    field({
      label,
      value: state[key],
      format: optional(format),
      placeholder: 'auto',
      error:
        key === 'xMax' && state.xMax !== null && state.xMax <= (state.xMin ?? 0)
          ? 'The right end must lie beyond the left end.'
          : undefined,
      onInput: (value) => change({ [key]: value }),
    });
  return fold(
    'Axes, policies and limits',
    () =>
      html`<div class="options">
        ${end('Left end', 'xMin', xFormat)} ${end('Right end', 'xMax', xFormat)}
        ${shownScale(state) === 'percent' ? nothing : end('Top', 'yMax', positive(yFormat))}
        ${select('Policy', policyChoices, state.policy, (policy) => change({ policy }))}
        ${canShowAsymptotes(state) ? checkbox('Light- and heavy-traffic limits', state.asymptotes, (asymptotes) => change({ asymptotes })) : nothing}
        ${
          state.x === 'orderSize.mean'
            ? checkbox('Same work per order', state.holdWork, (holdWork) => change({ holdWork }))
            : nothing
        }
      </div>`,
  );
}
