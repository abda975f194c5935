import { policies, sweepParameters, type Policy } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import type { Change } from '../../state/changes.ts';
import { hasMeaning } from '../../state/scenarios.ts';
import { quantities, type ChartSettings, type Scale, type State } from '../../state/state.ts';
import { milkrunPolicy } from '../../state/working-day.ts';
import { checkbox, select, type Choices } from '../../ui/controls.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';
import { optional, percent, plainNumber, positive, time } from '../../ui/formats.ts';
import { termsOf, withSymbol } from '../../words/terms.ts';
import { isTime, sweptInput } from './curve-axes.ts';
import { canShowAsymptotes, shownScale } from './shown.ts';

export function mainOptions(state: State, change: Change) {
  const [{ chart }, terms] = [state, termsOf(state)];
  const set = (changes: Partial<ChartSettings>) => change({ chart: changes });
  const yChoices = quantities.map(
    (y) => [y, y === 'both' ? 'Both, side by side' : terms.means[y].label] as const,
  );
  const xChoices = sweepParameters
    .filter((x) => x === chart.x || hasMeaning(sweptInput[x], state))
    .map((x) => [x, withSymbol(terms.inputs[sweptInput[x]])] as const);
  const plain = chart.y === 'itemsWaiting' ? 'Numbers' : 'Times';
  const scaleChoices: [Scale, string][] = [
    ['plain', plain],
    ['scaled', `Scaled by ${terms.walkingShare}`],
  ];
  if (state.pins.length > 0) scaleChoices.splice(1, 0, ['percent', '% against the first pin']);
  return html`${select('Show', yChoices, chart.y, (y) => set({ y, yMax: null }))}
  ${select('against', xChoices, chart.x, (x) => set({ x, xMin: null, xMax: null }))}
  ${select('as', scaleChoices, shownScale(state), (scale) => set({ scale, yMax: null }))}`;
}

function policyChoice(state: State, change: Change) {
  const choices: Choices<Policy | 'both'> = [
    ['both', 'Both'],
    ...policies.map((policy) => [policy, termsOf(state).policies[policy].label] as const),
  ];
  const choose = (policy: Policy | 'both') =>
    change(
      policy === 'both'
        ? { chart: { showsBoth: true } }
        : { chart: { showsBoth: false }, day: { policy } },
    );
  return select(
    'Policy',
    choices,
    state.chart.showsBoth ? 'both' : milkrunPolicy(state.day),
    choose,
  );
}

export function rareOptions(state: State, change: Change) {
  const [{ chart }, { unit }] = [state, state.wording];
  const set = (changes: Partial<ChartSettings>) => change({ chart: changes });
  let xFormat = chart.x === 'load' ? percent : plainNumber;
  if (isTime(chart.x)) xFormat = time(unit);
  const yFormat = chart.y === 'itemsWaiting' ? plainNumber : time(unit, 'min');
  const end = (label: string, key: 'xMin' | 'xMax' | 'yMax', format: typeof xFormat) =>
    field({
      label,
      value: chart[key],
      format: optional(format),
      placeholder: 'auto',
      error:
        key === 'xMax' && chart.xMax !== null && chart.xMax <= (chart.xMin ?? 0)
          ? 'The right end must lie beyond the left end.'
          : undefined,
      onInput: (value) => set({ [key]: value }),
    });
  return fold(
    'Axes, policies and limits',
    () =>
      html`<div class="options">
        ${end('Left end', 'xMin', xFormat)} ${end('Right end', 'xMax', xFormat)}
        ${shownScale(state) === 'percent' ? nothing : end('Top', 'yMax', positive(yFormat))}
        ${policyChoice(state, change)}
        ${canShowAsymptotes(state) ? checkbox('Light- and heavy-traffic limits', chart.asymptotes, (asymptotes) => set({ asymptotes })) : nothing}
        ${
          chart.x === 'orderSize.mean'
            ? checkbox('Same work per order', chart.holdWork, (holdWork) => set({ holdWork }))
            : nothing
        }
      </div>`,
  );
}
