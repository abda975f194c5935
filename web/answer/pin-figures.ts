import type { Result } from '#solver/results.ts';
import { policies, type Measure } from '#solver/scenario.ts';
import { formatDifference, formatDuration } from '#text/durations.ts';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { swatch } from '../charts/legend.ts';
import { scenarioLook } from '../charts/looks.ts';
import { comparedScenarios } from '../state/holding.ts';
import { scenarioNames } from '../state/pins.ts';
import { hasPresetPins } from '../state/presets.ts';
import { changed, isSame } from '../state/scenarios.ts';
import type { State, Way } from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import type { Comparison, Headline } from '../ui/headline.ts';
import { differenceWords } from '../words/differences.ts';
import { dispatchLabels, termsOf } from '../words/terms.ts';
import { solverQuery, type Lanes } from '../worker/solver-lanes.ts';
import styles from './pin-figures.css?inline';

const measureOf = ({ view, chart: { y }, promise }: State): Measure =>
  view === 'curves' && (y === 'sojourn' || y === 'delivery') ? y : promise.measure;

function wayDifferences({ cart, roster, policy, dispatch }: Partial<Way>, state: State): string[] {
  const present = state.day;
  const differs = (own: unknown, other: unknown) => own !== undefined && !isSame(own, other);
  return [
    differs(cart, present.cart) && (cart ? `Carts of ${cart}` : 'No cart limit'),
    differs(roster, present.roster) && (roster ? `Roster ${roster.join(', ')}` : 'No roster'),
    policy && policy !== present.policy && termsOf(state).policies[policy].label,
    dispatch && dispatch !== present.dispatch && dispatchLabels[dispatch],
  ].filter((words) => typeof words === 'string');
}

/** Each pin beside the present scenario: by the exact means, or by a view's own `figures`. */
@define('milkrun-pin-figures')
export class PinFigures extends StateComponent {
  static override sheets = [styles];

  @property({ attribute: false }) figures: Comparison | undefined;
  readonly #results = solverQuery(this, 'results');

  override willUpdate(): void {
    if (this.figures) return;
    const unnamed = comparedScenarios(this.state).map((each) => changed(each, { name: undefined }));
    this.#results.ask(this.lanes.means, unnamed);
  }

  override render() {
    const { columns, rows, isStale } = this.figures ?? this.#means();
    const [names, { pins }] = [scenarioNames(this.state), this.state];
    const row = (index: number) => {
      const cells = rows.length === names.length ? (rows[index] ?? '') : '…';
      return html`<tr>
        <th scope="row">
          ${swatch(scenarioLook(pins[index], true))}${names[index]}
          <span>${this.#whatDiffers(index)}</span>
        </th>
        ${
          typeof cells === 'string'
            ? html`<td colspan=${columns.length}>${cells}</td>`
            : cells.map(
                ({ figure, difference }) =>
                  html`<td>
                    <b>${figure}</b> ${difference ? html`<span>${difference}</span>` : nothing}
                  </td>`,
              )
        }
      </tr>`;
    };
    const title = this.figures
      ? 'On your day'
      : `${this.terms.means[measureOf(this.state)].label}, on average`;
    return html`<table class="pin-figures" aria-label="The pins beside the present inputs">
      <thead>
        <tr>
          ${[title, ...columns].map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody aria-busy=${isStale} ?data-flowing=${this.#results.isFlowing}>
        ${[pins.length, ...pins.keys()].map(row)}
      </tbody>
    </table>`;
  }

  /** A pin's name need not say what sets it apart. */
  #whatDiffers(index: number): string {
    const compared = comparedScenarios(this.state);
    const [own, present] = [compared[index], compared.at(-1)];
    const words = own && present ? differenceWords(own, present, this.state) : '';
    const ways = this.figures ? wayDifferences(this.state.pins[index]?.way ?? {}, this.state) : [];
    return [...words.split('; '), ...ways].filter((each) => each && each !== own?.name).join('; ');
  }

  #means(): Comparison {
    const [measure, { unit }] = [measureOf(this.state), this.state.wording];
    const results = this.#results.answer?.value ?? [];
    const present = results.at(-1);
    const cells = (result: Result) =>
      policies.map((policy) => {
        const time = result[policy][measure];
        const against =
          typeof present === 'object' && result !== present
            ? present?.[policy][measure]
            : undefined;
        return {
          figure: formatDuration(time, unit),
          difference:
            against === undefined ? undefined : formatDifference(time - against, against, unit),
        };
      });
    return {
      columns: policies.map((policy) => this.terms.policies[policy].label),
      rows: results.map((result) =>
        typeof result === 'string' ? result : result ? cells(result) : 'Overloaded',
      ),
      isStale: this.#results.isStale,
    };
  }
}

/** A paper's figure is about its curves, and has up to five pins of its own. */
export const foldsPins = (state: State, viewAnswer: Headline | undefined): boolean =>
  hasPresetPins(state) && !viewAnswer?.isSimulated;

export const pinFigures = (state: State, lanes: Lanes, figures?: Comparison) =>
  state.pins.length === 0
    ? nothing
    : html`<milkrun-pin-figures
        .state=${state}
        .lanes=${lanes}
        .figures=${figures}
      ></milkrun-pin-figures>`;
