import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { chartView } from '../../charts/chart-element.ts';
import { legend } from '../../charts/legend.ts';
import { scenarioNames } from '../../state/scenarios.ts';
import type { State } from '../../state/state.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote } from '../../ui/controls.ts';
import type { CurvesInput } from '../../worker/jobs/curves.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { mainOptions, rareOptions } from './curve-options.ts';
import { curvesCharts } from './curves-chart.ts';
import { curvesInput, shownMeans } from './shown.ts';
import { SimulationCheck } from './simulation-check.ts';

@define('milkrun-curves')
export class CurvesView extends StateComponent {
  readonly #curves = solverQuery(this, 'curves');
  readonly #check = new SimulationCheck(this);
  /** The state in which each input was asked for. */
  readonly #states = new WeakMap<CurvesInput, State>();
  /** The state that the drawn curves belong to. */
  #drawnState: State | undefined;

  override willUpdate(): void {
    const input = curvesInput(this.state);
    this.#states.set(input, this.state);
    this.#curves.ask(this.lanes.means, input);
    const { answer, fresh } = this.#curves;
    // Options that need no new answer, such as the scale, apply at once.
    if (answer && fresh) this.#states.set(answer.input, this.state);
    this.#drawnState = answer && this.#states.get(answer.input);
    this.#check.follow(this.state);
  }

  override render() {
    const change = (changes: Partial<State>) => this.change(changes);
    const { answer, isStale, isFlowing, problem } = this.#curves;
    const options = () =>
      html`<div class="options">
        ${mainOptions(this.state, change)}
        ${this.#check.button(this.state, this.lanes.view, this.#curves.fresh)}
      </div>`;
    return html`${this.showsOptions ? options() : nothing}
      ${answer && (problem?.code === 'failed' || problem?.code === 'unsolved') ? problemNote(this.#curves) : nothing}
      ${this.#reasons()}
      <div class="panels" aria-busy=${isStale} ?data-flowing=${isFlowing}>
        ${guard([answer, this.#drawnState, this.#check.points], () => this.#charts())}
      </div>
      ${this.showsOptions ? rareOptions(this.state, change) : nothing}
      <div class="hint" role="status">${this.#check.report(this.state, answer?.value)}</div>`;
  }

  #charts() {
    const [state, curves] = [this.#drawnState, this.#curves.answer?.value];
    if (!state || !curves) return nothing;
    const charts = shownMeans(state).flatMap((mean) =>
      curvesCharts(state, mean, curves, this.#check.points),
    );
    const [first, second] = charts;
    return html`<div class="charts">${charts.map((chart) => chartView(chart, !second))}</div>
      ${first && second ? legend(first.legend) : nothing}`;
  }

  #reasons() {
    const names = scenarioNames(this.state);
    return this.#curves.fresh?.curves.map((curve, i) =>
      typeof curve === 'string'
        ? html`<p class="callout problem">No curve for ${names[i]}. ${curve}</p>`
        : nothing,
    );
  }
}
