// The formula's figures, with both policies side by side.
import type { Means, Result } from '#solver/results.ts';
import { policies, type Policy } from '#solver/scenario.ts';
import { formatDuration } from '#text/durations.ts';
import { formatNumber } from '#text/numbers.ts';
import { html, nothing } from 'lit';
import { swatch } from '../charts/legend.ts';
import { policyLook } from '../charts/looks.ts';
import type { State } from '../state/state.ts';
import { help } from '../ui/help.ts';
import { termsOf, type Term } from '../words/terms.ts';

export const figureRow = ({ label, help: explanation }: Term, cell: (policy: Policy) => unknown) =>
  html`<tr>
    <th scope="row">${label}${help(label, explanation)}</th>
    ${policies.map(cell)}
  </tr>`;

export function meanRow(result: Result, mean: keyof Means, state: State) {
  const format = (value: number) =>
    mean === 'itemsWaiting' ? formatNumber(value) : formatDuration(value, state.wording.unit);
  const cell = (policy: Policy) => html`<td>${format(result[policy][mean])}</td>`;
  return figureRow(termsOf(state).means[mean], cell);
}

export function figureTable(label: string, rows: unknown[], state: State) {
  const heading = (policy: Policy) => {
    const term = termsOf(state).policies[policy];
    // Beside pins, the curves' colours stand for scenarios.
    const key = state.pins.length === 0 ? swatch(policyLook(policy)) : nothing;
    return html`<th scope="col">${key}${term.label}${help(term.label, term.help)}</th>`;
  };
  return html`<table class="headline" aria-label=${label}>
    <thead>
      <tr>
        <td></td>
        ${policies.map(heading)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

export function moreFigures(result: Result, state: State) {
  const lap = { label: 'One lap', help: 'The mean time of one round, picks included.' };
  const lapTime = formatDuration(result.meanLap, state.wording.unit);
  const rows = [
    meanRow(result, 'itemWait', state),
    meanRow(result, 'itemsWaiting', state),
    figureRow(lap, () => html`<td>${lapTime}</td>`),
  ];
  return figureTable('More figures', rows, state);
}
