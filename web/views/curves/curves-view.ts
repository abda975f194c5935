import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { chartView } from '../../charts/chart-element.ts';
import { comparedScenarios, holdsOrderRate, scenarioNames } from '../../state/scenarios.ts';
import type { State } from '../../state/state.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { solverQuery } from '../../worker/solver-query.ts';
import { mainOptions, rareOptions } from './curve-options.ts';
import { curvesChart, shownMeans } from './curves-chart.ts';

@define('milkrun-curves')
export class CurvesView extends StateComponent {
  readonly #curves = solverQuery(this, 'curves');
  /** The state that the drawn curves belong to. */
  #drawnState: State | undefined;

  override willUpdate(): void {
    const { x, xMin, xMax, holdWork } = this.state;
    const scenarios = comparedScenarios(this.state);
    const holdRate = holdsOrderRate(this.state);
    this.#curves.ask(this.lanes.means, { scenarios, x, xMin, xMax, holdRate, holdWork });
    if (this.#curves.fresh) this.#drawnState = this.state;
  }

  override render() {
    const change = (changes: Partial<State>) => this.change(changes);
    return html`${this.showsOptions ? mainOptions(this.state, change) : nothing} ${this.#reasons()}
      <div class="charts" aria-busy=${this.#curves.isStale}>
        ${guard([this.#curves.answer, this.#drawnState], () => this.#charts())}
      </div>
      ${this.showsOptions ? rareOptions(this.state, change) : nothing}`;
  }

  #charts() {
    const [state, answer] = [this.#drawnState, this.#curves.answer];
    if (!state || !answer) return nothing;
    return shownMeans(state).map((mean) => chartView(curvesChart(state, mean, answer)));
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
