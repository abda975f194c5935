import { html, nothing } from 'lit';
import { openMeasure } from '../../answer/sentences.ts';
import { chartView } from '../../charts/chart-element.ts';
import type { Chart } from '../../charts/chart.ts';
import { dataFold } from '../../charts/data-fold.ts';
import { legend } from '../../charts/legend.ts';
import { Lazy } from '../../loading/lazy.ts';
import { scenarioNames } from '../../state/pins.ts';
import { defaultState } from '../../state/presets.ts';
import { shows } from '../../state/shown-parts.ts';
import type { State } from '../../state/state.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote } from '../../ui/controls.ts';
import type { Figure, HasFigures } from '../../ui/figures.ts';
import { Latest } from '../../ui/latest.ts';
import { whenLoaded } from '../../ui/when-loaded.ts';
import type { CurvesInput } from '../../worker/jobs/curves.ts';
import { isRefused } from '../../worker/protocol.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { mainOptions, rareOptions } from './curve-options.ts';
import { curvesCharts } from './curves-chart.ts';
import { curvesInput, shownMeans } from './shown.ts';
import { SimulationCheck } from './simulation-check.ts';

/** The first chart has no caption, and so does without the words of all examples. */
const captions = new Lazy(() => import('./caption.ts'));

@define('milkrun-curves')
export class CurvesView extends StateComponent implements HasFigures {
  readonly #curves = solverQuery(this, 'curves');
  readonly #check = new SimulationCheck(this);
  /** The state in which each input was asked for. */
  readonly #states = new WeakMap<CurvesInput, State>();
  readonly #drawn = new Latest<Chart[]>();

  override willUpdate(): void {
    const input = curvesInput(this.state);
    this.#states.set(input, this.state);
    this.#curves.ask(this.lanes.means, input);
    const { answer, fresh } = this.#curves;
    // Options that need no new answer, such as the measure, apply at once.
    if (answer && fresh) this.#states.set(answer.input, this.state);
    this.#check.follow(this.state);
  }

  get figures(): Figure[] {
    const [crossover] = this.#curves.fresh?.crossovers?.[openMeasure(this.state)] ?? [];
    return [{ label: 'The load at which the curves cross', value: crossover?.load, kind: 'share' }];
  }

  override render() {
    const { state, change } = this;
    const { answer, fresh, isStale, isFlowing, problem } = this.#curves;
    const charts = this.#charts();
    const [first, second] = charts;
    const hasFailed = answer && (problem?.code === 'failed' || problem?.code === 'unsolved');
    const options = () =>
      html`<div class="options">
        ${mainOptions(state, change)} ${this.#check.button(state, this.lanes.view, fresh)}
      </div>`;
    return html`${hasFailed ? problemNote(this.#curves) : nothing} ${this.#reasons()}
      <div class="stage">
        <div class="panels" aria-busy=${isStale} ?data-flowing=${isFlowing}>
          <div class="charts ${second ? 'several' : ''}">
            ${charts.map((chart) => chartView(chart, !second))}
          </div>
          ${first && second ? legend(first.legend) : nothing}
        </div>
      </div>
      ${this.#caption()} ${this.showsOptions ? options() : nothing}
      <div class="folds">
        ${this.showsOptions ? rareOptions(state, change) : nothing} ${dataFold(charts)}
        <div class="hint" role="status">${this.#check.report(state, answer?.value)}</div>
      </div>`;
  }

  /** For the state that the answer belongs to, which during a drag is not the newest. */
  #charts(): Chart[] {
    const [{ answer }, { points }] = [this.#curves, this.#check];
    const state = answer && this.#states.get(answer.input);
    if (!state) return [];
    return this.#drawn.of([answer, state, points], () =>
      shownMeans(state).flatMap((mean) => curvesCharts(state, mean, answer.value, points)),
    );
  }

  #reasons() {
    const names = scenarioNames(this.state);
    return this.#curves.fresh?.curves.map((curve, i) =>
      isRefused(curve)
        ? html`<p class="callout problem">No curve for ${names[i]}. ${curve.reason}</p>`
        : nothing,
    );
  }

  #caption() {
    const { state } = this;
    if (state.preset === defaultState.preset || !shows('caption', state)) return nothing;
    return whenLoaded(captions, () => captions.module?.caption(state));
  }
}
