import { formatDuration } from '#text/durations.ts';
import { html, nothing } from 'lit';
import { lapOrders } from '../../answer/sentences.ts';
import { isDayGiven } from '../../state/working-day.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { cartInput, levelInput, measureInput, withinInput } from '../promise-inputs.ts';
import './day-plan.ts';
import './formula-plan.ts';
import { newOrderOffer } from './new-order.ts';
import styles from './plan.css?inline';
import { promiseWords } from './plan-sentences.ts';

/** The promise and the cart, and below them the plan by whichever can judge those. */
@define('milkrun-plan')
export class PlanView extends StateComponent {
  static override sheets = [styles];

  readonly #overview = solverQuery(this, 'overview');

  override willUpdate(): void {
    this.#overview.ask(this.lanes.means, this.state.scenario);
  }

  override render() {
    const { state, lanes } = this;
    const followsDay = isDayGiven(state);
    // The day times an order to the depot only.
    const promise = followsDay ? { ...state.promise, measure: 'delivery' as const } : state.promise;
    return html`<div class="options">
        ${
          this.showsOptions
            ? [
                levelInput(promise.level, this.change),
                followsDay
                  ? html`<span class="choice"><span>of orders at the depot</span></span>`
                  : measureInput(state, this.change, 'of orders'),
                withinInput(state, this.change, 'within'),
              ]
            : html`<p>
                The promise:
                ${promiseWords(promise, formatDuration(state.promise.within, state.wording.unit))}.
              </p>`
        }
      </div>
      ${state.wording.unit === 'seconds' ? this.#cartQuestion() : nothing} ${newOrderOffer(state)}
      ${
        followsDay
          ? html`<milkrun-day-plan class="plan" .state=${state} .lanes=${lanes}></milkrun-day-plan>`
          : html`<milkrun-formula-plan
              class="plan"
              .state=${state}
              .lanes=${lanes}
            ></milkrun-formula-plan>`
      }`;
  }

  #cartQuestion() {
    const { answer, isStale, isFlowing } = this.#overview;
    const { cart } = this.state.day;
    const carried = answer?.value.result?.ordersPerLap;
    const question = cart === null && (carried ?? 0) > 1 ? ' Do your carts hold that many?' : '';
    return html`<div class="options callout cart-question">
      <span aria-busy=${isStale} ?data-flowing=${isFlowing}>
        ${carried === undefined ? 'How many orders do your carts hold?' : `A lap carries ${lapOrders(carried)} on average.${question}`}
      </span>
      ${this.showsOptions ? cartInput(this.state, this.change) : nothing}
    </div>`;
  }
}
