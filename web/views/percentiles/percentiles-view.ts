import { policies } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { shareAxis, timeAxis } from '../../charts/axes.ts';
import { chartView } from '../../charts/chart-element.ts';
import { lineChart } from '../../charts/line-chart.ts';
import { policyDash } from '../../charts/looks.ts';
import type { State } from '../../state/state.ts';
import { accuracyNote } from '../../text/accuracy.ts';
import { formatDuration } from '../../text/durations.ts';
import { formatPercent, formatShare } from '../../text/numbers.ts';
import { meanTerms, policyTerms } from '../../text/terms.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import { tableLevels, type Percentiles } from '../../worker/jobs/percentiles.ts';
import { solverQuery } from '../../worker/solver-query.ts';
import { measureInput, measureWords, withinInput } from '../promise-inputs.ts';

@define('milkrun-percentiles')
export class PercentilesView extends StateComponent {
  readonly #curves = solverQuery(this, 'percentiles');
  readonly #onTime = solverQuery(this, 'shareOnTime');

  override willUpdate(): void {
    const { scenario, measure, unit, within } = this.state;
    this.#curves.ask(this.lanes.view, { scenario, measure, unit });
    this.#onTime.ask(this.lanes.view, { scenario, measure, within });
  }

  override render() {
    const { state } = this;
    const change = (changes: Partial<State>) => this.change(changes);
    const curves = this.#curves.answer?.value;
    const onTime = this.#onTime.answer;
    const distributions = [curves, onTime?.value].flatMap((each) =>
      each ? policies.map((policy) => each[policy]) : [],
    );
    return html`${
        this.showsOptions
          ? html`<div class="options">
              ${measureInput(state, change, 'Orders')} ${withinInput(state, change, 'Deadline')}
              <span class="hint">or drag it in the chart</span>
              ${this.#curves.isRunning ? progress('Percentiles') : nothing}
            </div>`
          : nothing
      }
      ${problemNote(this.#curves.problem ? this.#curves : this.#onTime)}
      <p class="finding" aria-busy=${this.#onTime.isStale}>${this.#finding()}</p>
      <div class="stack" aria-busy=${this.#curves.isStale}>
        <div class="charts">
          ${guard([curves, onTime, state.within], () => (curves ? chartView(this.#chart(curves)) : nothing))}
        </div>
        ${curves ? this.#table(curves) : nothing}
        <p class="hint">${accuracyNote(distributions)}</p>
      </div>`;
  }

  #finding() {
    if (!this.#onTime.answer) return nothing;
    const { input, value } = this.#onTime.answer;
    const [onSight, listed] = policies.map((policy) => formatShare(value[policy].cdf[0] ?? 0));
    return html`Within ${formatDuration(input.within, this.state.unit, true)},
      <strong>${onSight}</strong> of orders are ${measureWords[input.measure]} when picking on
      sight, and <strong>${listed}</strong> with a pick list.`;
  }

  #chart(curves: Percentiles) {
    const { within, unit } = this.state;
    const measure = this.#curves.answer?.input.measure ?? this.state.measure;
    const onTime = this.#onTime.fresh;
    return lineChart({
      title: `Share of orders ${measureWords[measure]} against time`,
      x: timeAxis(`${meanTerms[measure].label} within`, [0, curves.times.at(-1) ?? 1], unit),
      y: { ...shareAxis('Share of orders', [0, 1]), format: formatShare },
      xs: curves.times,
      series: policies.map((policy) => ({
        label: policyTerms[policy].label,
        look: { colour: 'accent', dash: policyDash[policy] },
        ys: curves[policy].cdf,
      })),
      markers: policies.flatMap((policy) =>
        (onTime?.[policy].cdf ?? []).map((y) => ({
          x: within,
          y,
          look: { colour: 'accent', isHollow: policy === 'gated' } as const,
        })),
      ),
      rules: [{ x: within, label: '◂ Deadline ▸' }],
      onDrag: (time) => this.change({ within: time || (curves.times[1] ?? within) }),
      maxHeight: 320,
    });
  }

  #table(curves: Percentiles) {
    const row = (policy: (typeof policies)[number]) =>
      html`<tr>
        <th scope="row">${policyTerms[policy].label}</th>
        ${curves[policy].quantiles.map((time) => html`<td>${formatDuration(time, this.state.unit)}</td>`)}
      </tr>`;
    return html`<div class="scroller" tabindex="0" role="group" aria-label="Percentiles">
      <table class="data">
        <thead>
          <tr>
            <th scope="col">Share of orders</th>
            ${tableLevels.map((level) => html`<th scope="col">${formatPercent(level)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${policies.map(row)}
        </tbody>
      </table>
    </div>`;
  }
}
