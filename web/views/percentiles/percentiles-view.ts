import { policies, type Measure } from '#solver/scenario.ts';
import { formatDuration } from '#text/durations.ts';
import { formatPercent, formatShare } from '#text/numbers.ts';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { shareAxis, timeAxis } from '../../charts/axes.ts';
import { chartView } from '../../charts/chart-element.ts';
import { lineChart } from '../../charts/line-chart.ts';
import { policyDash } from '../../charts/looks.ts';
import type { State } from '../../state/state.ts';
import { shows } from '../../state/shown-parts.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import { accuracyNote, meanTerms, policyTerms } from '../../ui/terms.ts';
import { headlineLevel, tableLevels, type Percentiles } from '../../worker/jobs/percentiles.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { measureInput, measureWords, withinInput } from '../promise-inputs.ts';

/** Between the curve's own times, which are evenly spaced from 0. */
function shareAt(time: number, times: number[], cdf: number[]): number {
  const steps = Math.min(time / (times[1] ?? 1), times.length - 1);
  const [before = 0, after = before] = cdf.slice(Math.floor(steps));
  return before + (steps % 1) * (after - before);
}

@define('milkrun-percentiles')
export class PercentilesView extends StateComponent {
  readonly #curves = solverQuery(this, 'percentiles');
  readonly #onTime = solverQuery(this, 'shareOnTime');
  /** The shares of orders that make a deadline, policy by policy. */
  #shares: { within: number; measure: Measure; values: number[] } | undefined;
  #areSharesStale = true;

  override willUpdate(): void {
    const { scenario, measure, unit, within } = this.state;
    this.#curves.ask(this.lanes.view, { scenario, measure, unit });
    // A dragged deadline is one of the curves' own times, and needs no solver. Nor does a rough answer.
    const curves = this.#curves.fresh;
    if (curves && (curves.isRough || curves.times.includes(within))) {
      this.#onTime.clear();
      this.#shares = {
        within,
        measure,
        values: policies.map((policy) => shareAt(within, curves.times, curves[policy].cdf)),
      };
      this.#areSharesStale = false;
      return;
    }
    if (curves) this.#onTime.ask(this.lanes.view, { scenario, measure, within });
    else this.#onTime.clear();
    const { answer, fresh } = this.#onTime;
    if (answer)
      this.#shares = {
        ...answer.input,
        values: policies.map((policy) => answer.value[policy].cdf[0] ?? 0),
      };
    this.#areSharesStale = !fresh;
  }

  override updated(): void {
    const { answer, isStale } = this.#curves;
    if (!answer) return;
    const { measure, unit } = answer.input;
    const [onSight, listed] = policies.map((policy) =>
      formatDuration(answer.value[policy].quantiles[tableLevels.indexOf(headlineLevel)] ?? 0, unit),
    );
    const main = `On sight, ${formatPercent(headlineLevel)} of orders are ${measureWords[measure]} within ${onSight}.`;
    this.headline({
      main: { text: main, isStale },
      detail: { text: `With a pick list, that takes ${listed}.`, isStale },
    });
  }

  override render() {
    const { state } = this;
    const change = (changes: Partial<State>) => this.change(changes);
    const curves = this.#curves.answer?.value;
    const onTime = this.#onTime.answer;
    const hasHints = shows('caption', state);
    const distributions = [curves?.isRough ? undefined : curves, onTime?.value].flatMap((each) =>
      each ? policies.map((policy) => each[policy]) : [],
    );
    return html`${
        this.showsOptions
          ? html`<div class="options">
              ${measureInput(state, change, 'Orders')} ${withinInput(state, change, 'Deadline')}
              <span class="hint">or drag it in the chart</span>
              ${this.#curves.isRunning ? progress('Refining') : nothing}
            </div>`
          : nothing
      }
      ${problemNote(this.#curves.problem ? this.#curves : this.#onTime)}
      ${hasHints ? html`<p class="finding" aria-busy=${this.#areSharesStale}>${this.#finding()}</p>` : nothing}
      <div class="stack" aria-busy=${this.#curves.isStale}>
        <div class="charts">
          ${guard([curves, this.#areSharesStale, state.within], () => (curves ? chartView(this.#chart(curves)) : nothing))}
        </div>
        ${curves && hasHints ? this.#table(curves) : nothing}
        <p class="hint">${accuracyNote(distributions)}</p>
      </div>`;
  }

  #finding() {
    if (!this.#shares) return nothing;
    const { within, measure, values } = this.#shares;
    const [onSight, listed] = values.map(formatShare);
    return html`Within ${formatDuration(within, this.state.unit, true)},
      <strong>${onSight}</strong> of orders are ${measureWords[measure]} when picking on sight, and
      <strong>${listed}</strong> with a pick list.`;
  }

  #chart(curves: Percentiles) {
    const { within, unit } = this.state;
    const measure = this.#curves.answer?.input.measure ?? this.state.measure;
    const shares = (!this.#areSharesStale && this.#shares?.values) || [];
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
      markers: shares.map((y, i) => ({
        x: within,
        y,
        look: { colour: 'accent', isHollow: policies[i] === 'gated' },
      })),
      rules: [{ x: within, label: '◂ Deadline ▸', isLabelLow: (shares[0] ?? 1) > 0.5 }],
      onDrag: (time) => this.change({ within: time || (curves.times[1] ?? within) }),
      maxHeight: 320,
    });
  }

  #table(curves: Percentiles) {
    const row = (level: number, i: number) =>
      html`<tr>
        <th scope="row">${formatPercent(level)}</th>
        ${policies.map((policy) => html`<td>${formatDuration(curves[policy].quantiles[i] ?? 0, this.state.unit)}</td>`)}
      </tr>`;
    return html`<table class="data percentiles" aria-label="Percentiles">
      <thead>
        <tr>
          <th scope="col">Share of orders</th>
          ${policies.map((policy) => html`<th scope="col">${policyTerms[policy].label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${tableLevels.map(row)}
      </tbody>
    </table>`;
  }
}
