import { policies, type Measure } from '#solver/scenario.ts';
import { formatDuration } from '#text/durations.ts';
import { formatPercent, formatShare } from '#text/numbers.ts';
import { capitalise } from '#text/words.ts';
import { html, nothing } from 'lit';
import { shareAxis, timeAxis } from '../../charts/axes.ts';
import { chartView } from '../../charts/chart-element.ts';
import type { Chart } from '../../charts/chart.ts';
import { dataFold } from '../../charts/data-fold.ts';
import { lineChart } from '../../charts/line-chart.ts';
import { policyLook } from '../../charts/looks.ts';
import { shows } from '../../state/shown-parts.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import type { Figure, HasFigures } from '../../ui/figures.ts';
import { Latest } from '../../ui/latest.ts';
import { accuracyNote } from '../../words/caveats.ts';
import { headlineLevel, tableLevels } from '../../worker/jobs/levels.ts';
import type { Percentiles } from '../../worker/jobs/percentiles.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { measureInput, withinInput } from '../promise-inputs.ts';

/** Between the curve's own times, which are evenly spaced from 0. */
function shareAt(time: number, times: number[], cdf: number[]): number {
  const steps = Math.min(time / (times[1] ?? 1), times.length - 1);
  const [before = 0, after = before] = cdf.slice(Math.floor(steps));
  return before + (steps % 1) * (after - before);
}

@define('milkrun-percentiles')
export class PercentilesView extends StateComponent implements HasFigures {
  readonly #curves = solverQuery(this, 'percentiles');
  readonly #onTime = solverQuery(this, 'shareOnTime');
  /** The shares of orders that make a deadline, policy by policy. */
  #shares: { within: number; measure: Measure; values: number[] } | undefined;
  #areSharesStale = true;
  readonly #drawn = new Latest<Chart>();

  override willUpdate(): void {
    const { scenario, promise, wording } = this.state;
    const { measure, within } = promise;
    this.#curves.ask(this.lanes.view, { scenario, measure, unit: wording.unit });
    if (!this.#curves.answer) this.#shares = undefined;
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
    if (!answer) return this.headline(undefined);
    const { measure, unit } = answer.input;
    const [onSight, listed] = policies.map((policy) =>
      formatDuration(answer.value[policy].quantiles[tableLevels.indexOf(headlineLevel)] ?? 0, unit),
    );
    const { policies: names, reached } = this.terms;
    const main = `${capitalise(names.exhaustive.under)}, ${formatPercent(headlineLevel)} of orders are ${reached[measure]} within ${onSight}.`;
    this.headline({
      main: { text: main, isStale },
      detail: { text: `${capitalise(names.gated.under)}, that takes ${listed}.`, isStale },
    });
  }

  get figures(): Figure[] {
    const [{ fresh }, { policies: names, reached }] = [this.#curves, this.terms];
    return policies.flatMap((policy, i): Figure[] => [
      {
        label: `Orders within the deadline, ${names[policy].under}`,
        value: this.#areSharesStale ? undefined : this.#shares?.values[i],
        kind: 'share',
      },
      ...tableLevels.map((level, place): Figure => ({
        label: `${formatPercent(level)} ${reached[this.state.promise.measure]}, ${names[policy].under}`,
        value: fresh?.[policy].quantiles[place],
        kind: 'time',
      })),
    ]);
  }

  override render() {
    const { state, change } = this;
    const { answer: { value: curves } = {}, isStale, isRunning } = this.#curves;
    const hasHints = shows('caption', state);
    const distributions = [
      curves?.isRough ? undefined : curves,
      this.#onTime.answer?.value,
    ].flatMap((each) => (each ? policies.map((policy) => each[policy]) : []));
    const sources = [curves, this.#areSharesStale, state.promise.within, this.terms];
    const chart = curves && this.#drawn.of(sources, () => this.#chart(curves));
    const options = () =>
      html`<div class="options">
        ${measureInput(state, change, 'Orders')} ${withinInput(state, change, 'Deadline')}
      </div>`;
    return html`${problemNote(this.#curves.problem ? this.#curves : this.#onTime)}
      <div class="with-aside">
        <div class="stage">
          <div class="charts" aria-busy=${isStale}>${chart ? chartView(chart) : nothing}</div>
        </div>
        <div class="aside">
          ${this.showsOptions ? options() : nothing}
          ${hasHints ? html`<p class="finding caption" aria-busy=${this.#areSharesStale}>${this.#finding()}</p>` : nothing}
          ${curves && hasHints ? this.#table(curves) : nothing}
          <div class="folds">
            ${chart ? dataFold([chart]) : nothing} ${isRunning ? progress('Refining') : nothing}
            <p class="hint">${accuracyNote(distributions)}</p>
          </div>
        </div>
      </div>`;
  }

  #finding() {
    if (!this.#shares) return nothing;
    const { within, measure, values } = this.#shares;
    const [onSight, listed] = values.map(formatShare);
    const { policies: names, reached } = this.terms;
    return html`Within ${formatDuration(within, this.state.wording.unit, true)},
      <strong>${onSight}</strong> of orders are ${reached[measure]} ${names.exhaustive.under}, and
      <strong>${listed}</strong> ${names.gated.under}.`;
  }

  #chart(curves: Percentiles) {
    const { promise, wording } = this.state;
    const { within } = promise;
    const { terms } = this;
    const measure = this.#curves.answer?.input.measure ?? promise.measure;
    const shares = (!this.#areSharesStale && this.#shares?.values) || [];
    const longest = curves.times.at(-1) ?? 1;
    return lineChart({
      title: `Share of orders ${terms.reached[measure]} against time`,
      x: timeAxis(`${capitalise(terms.reached[measure])} within`, [0, longest], wording.unit),
      y: { ...shareAxis('Share of orders', [0, 1]), format: formatShare },
      xs: curves.times,
      series: policies.map((policy) => ({
        label: terms.policies[policy].label,
        look: policyLook(policy),
        ys: curves[policy].cdf,
      })),
      markers: policies.flatMap((policy, i) =>
        shares[i] === undefined ? [] : { x: within, y: shares[i], look: policyLook(policy) },
      ),
      rules: [{ x: within, label: 'Deadline: drag it' }],
      onDrag: (time) => this.change({ promise: { within: time || (curves.times[1] ?? within) } }),
    });
  }

  #table(curves: Percentiles) {
    const row = (level: number, i: number) =>
      html`<tr>
        <th scope="row">${formatPercent(level)}</th>
        ${policies.map((policy) => html`<td>${formatDuration(curves[policy].quantiles[i] ?? 0, this.state.wording.unit)}</td>`)}
      </tr>`;
    return html`<table
      class="data percentiles"
      aria-label="Percentiles"
      aria-busy=${this.#curves.isStale}
    >
      <thead>
        <tr>
          <th scope="col">Orders</th>
          ${policies.map((policy) => html`<th scope="col">${this.terms.policies[policy].label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${tableLevels.map(row)}
      </tbody>
    </table>`;
  }
}
