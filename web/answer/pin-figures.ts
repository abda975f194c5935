import type { Result } from '#solver/results.ts';
import { policies, type Measure } from '#solver/scenario.ts';
import { formatDifference, formatDuration } from '#text/durations.ts';
import { html, nothing } from 'lit';
import { swatch } from '../charts/legend.ts';
import { scenarioLook } from '../charts/looks.ts';
import { comparedScenarios } from '../state/holding.ts';
import { scenarioNames } from '../state/pins.ts';
import { changed } from '../state/scenarios.ts';
import type { State } from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { differenceWords } from '../words/differences.ts';
import { isRefused } from '../worker/protocol.ts';
import { solverQuery } from '../worker/solver-lanes.ts';
import styles from './pin-figures.css?inline';
import { openMeasure } from './sentences.ts';

const measureOf = (state: State): Measure =>
  state.view === 'why' || (state.view === 'curves' && state.chart.y === openMeasure(state))
    ? openMeasure(state)
    : state.promise.measure;

/** Each pin beside the present scenario, by the exact means. */
@define('milkrun-pin-figures')
export class PinFigures extends StateComponent {
  static override sheets = [styles];

  readonly #results = solverQuery(this, 'results');

  override willUpdate(): void {
    const unnamed = comparedScenarios(this.state).map((each) => changed(each, { name: undefined }));
    this.#results.ask(this.lanes.means, unnamed);
  }

  override render() {
    const rows = this.#means();
    const columns = policies.map((policy) => this.terms.policies[policy].label);
    const [names, { pins }] = [scenarioNames(this.state), this.state];
    const row = (index: number) => {
      const cells = (rows.length === names.length && rows[index]) || { reason: '…' };
      return html`<tr>
        <th scope="row">
          ${swatch(scenarioLook(pins[index], true))}${names[index]}
          <span>${this.#whatDiffers(index)}</span>
        </th>
        ${
          isRefused(cells)
            ? html`<td colspan=${columns.length}>${cells.reason}</td>`
            : cells.map(
                ({ figure, difference }) =>
                  html`<td>
                    <b>${figure}</b> ${difference ? html`<span>${difference}</span>` : nothing}
                  </td>`,
              )
        }
      </tr>`;
    };
    const title = `${this.terms.means[measureOf(this.state)].label}, on average`;
    return html`<table class="pin-figures" aria-label="The pins beside the present inputs">
      <thead>
        <tr>
          ${[title, ...columns].map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody aria-busy=${this.#results.isStale} ?data-flowing=${this.#results.isFlowing}>
        ${[pins.length, ...pins.keys()].map(row)}
      </tbody>
    </table>`;
  }

  /** A pin's name need not say what sets it apart. */
  #whatDiffers(index: number): string {
    const compared = comparedScenarios(this.state);
    const [own, present] = [compared[index], compared.at(-1)];
    const words = own && present ? differenceWords(own, present, this.state) : '';
    return words
      .split('; ')
      .filter((each) => each !== own?.name)
      .join('; ');
  }

  /** The pins, and then the present scenario. A reason stands for all of a row's figures. */
  #means() {
    const [measure, { unit }] = [measureOf(this.state), this.state.wording];
    const results = this.#results.answer?.value ?? [];
    const present = results.at(-1);
    const cells = (result: Result) =>
      policies.map((policy) => {
        const time = result[policy][measure];
        const against =
          present && !isRefused(present) && result !== present
            ? present[policy][measure]
            : undefined;
        return {
          figure: formatDuration(time, unit),
          difference:
            against === undefined ? undefined : formatDifference(time - against, against, unit),
        };
      });
    return results.map((result) => {
      if (!result) return { reason: 'Overloaded' };
      return isRefused(result) ? result : cells(result);
    });
  }
}
