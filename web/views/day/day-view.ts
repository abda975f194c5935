import type { Aisles, DayResult } from '#solver/day.ts';
import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { chartView } from '../../charts/chart-element.ts';
import type { Chart } from '../../charts/chart.ts';
import { dataFold } from '../../charts/data-fold.ts';
import { floorInput } from '../../inputs/floor-input.ts';
import { dayInput, pinnedDayInputs, staffingInput, type DayInput } from '../../state/day-input.ts';
import { withFileOrders } from '../../state/order-file.ts';
import { ordersByHour, withOrdersIn } from '../../state/profiles.ts';
import { canEdit, isSame } from '../../state/scenarios.ts';
import { shows } from '../../state/shown-parts.ts';
import { dayLevel, rosterOf, withAisles, withRoster } from '../../state/working-day.ts';
import { zoneOrder } from '../../state/zone-order.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import type { Headline } from '../../ui/headline.ts';
import { help } from '../../ui/help.ts';
import { Latest } from '../../ui/latest.ts';
import type { Staffing } from '../../worker/jobs/day/staffing.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { adviceOffers } from './advice-offers.ts';
import { datesChart } from './dates-chart.ts';
import styles from './day.css?inline';
import { dayHeadline, type Dated } from './day-headline.ts';
import { mainOptions, rareOptions, shapeChoice } from './day-options.ts';
import {
  advisedRoster,
  causesWords,
  cautions,
  pinnedComparison,
  promiseOf,
  sourceWords,
} from './day-sentences.ts';
import { hoursPicture } from './hours-picture.ts';
import { policyTable } from './policy-table.ts';

/** The slow searches wait for a pause in the input, so that they never compete with a slider. */
const pauseMs = 150;

const causesHelp =
  'The formula has steady orders, dealt at random to carts without a limit. Each figure is the share on time once one more of your facts is added.';

/** How many pickers the user's own day needs. */
@define('milkrun-day')
export class DayView extends StateComponent {
  static override sheets = [styles];

  @state() private asksAisles = false;
  readonly #dates = new Latest<Chart>();
  readonly #rough = solverQuery(this, 'roughDay');
  readonly #details = solverQuery(this, 'dayDetails');
  readonly #staffing = solverQuery(this, 'dayStaffing');
  #asked!: { details: { input: DayInput; pinned: DayInput[] }; staffing: DayInput };
  #pause: ReturnType<typeof setTimeout> | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#pause);
    this.#pause = undefined;
  }

  override willUpdate(): void {
    const { state } = this;
    const asked = {
      details: { input: dayInput(state), pinned: pinnedDayInputs(state) },
      staffing: staffingInput(state),
    };
    const isNew = !isSame(asked, this.#asked);
    this.#asked = asked;
    if (state.wording.unit === 'none' || !this.isConnected) return;
    this.#rough.ask(this.lanes.view, asked.details.input);
    if (!isNew && this.#pause) return;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#details.ask(this.lanes.headline, asked.details);
      this.#staffing.ask(this.lanes.staffing, asked.staffing);
    }, pauseMs);
  }

  override updated(): void {
    this.headline(this.state.wording.unit === 'none' ? undefined : this.#headline());
  }

  /** An exercise may ask for the team that the advice names. */
  get #showsHints(): boolean {
    return shows('caption', this.state);
  }

  get #isStale() {
    return {
      onTime: !isSame(this.#details.answer?.input, this.#asked.details),
      staffings: !isSame(this.#staffing.answer?.input, this.#asked.staffing),
    };
  }

  /** The finest result for today's team that has arrived. */
  get #today(): Dated<DayResult> | undefined {
    const [fine, rough] = [this.#details.answer, this.#rough.answer];
    if (fine && !this.#isStale.onTime)
      return { input: fine.input.input, value: fine.value.today, isStale: false };
    if (this.#rough.problem) return undefined;
    const isStale = this.#rough.isStale && !this.#rough.isFlowing;
    return rough && { input: rough.input, value: rough.value, isStale };
  }

  /** For the policy in use, if the search is about the present inputs. */
  get #advice(): Staffing | undefined {
    const { value } = this.#staffing.answer ?? {};
    return this.#isStale.staffings ? undefined : value?.staffings[this.state.day.policy];
  }

  #headline(): Omit<Headline, 'view'> {
    const { input, value: { staffings = {}, isRough = false } = {} } = this.#staffing.answer ?? {};
    const value = input && staffings[input.day.policy];
    const need = value && { input, value, isRough, isStale: this.#isStale.staffings };
    const { main, detail } = dayHeadline(this.state, this.#today, need);
    const hasFailed = this.#rough.problem ?? this.#staffing.problem;
    const { pinned, today } = this.#details.answer?.value ?? {};
    return {
      main: hasFailed ? { text: 'This day cannot be simulated.' } : main,
      detail,
      isSimulated: true,
      pins: pinnedComparison(today, pinned, dayLevel(this.state), this.#isStale.onTime),
    };
  }

  override render() {
    const { state } = this;
    if (state.wording.unit === 'none')
      return html`<p class="callout">
        A working day needs real times, and this example’s have no unit. Open a warehouse under
        Examples, or import orders.
      </p>`;
    const today = this.#today;
    const failed = [this.#rough, this.#details, this.#staffing].find(({ problem }) => problem);
    return html`${
        this.showsOptions
          ? [mainOptions(state, this.change), rareOptions(state, this.change)]
          : html`<p>The promise: ${promiseOf(dayLevel(state), state.promise.within)}.</p>`
      }
      ${failed ? problemNote(failed) : nothing}
      <div class="scroller day-picture" tabindex=${canEdit('pickers', state) ? nothing : 0}>
        ${this.#picture()}
      </div>
      ${this.#source()} ${this.#showsHints ? this.#policies(Boolean(failed)) : nothing}
      ${this.#showsHints && !failed ? this.#causes() : nothing}
      ${today?.input.replay && today.value.days.length > 2 ? this.#datesChart(today) : nothing}`;
  }

  #datesChart({ input, value, isStale }: Dated<DayResult>) {
    const chart = this.#dates.of([value], () => datesChart(value, input.level));
    return html`<div class="dates" aria-busy=${isStale}>
      ${chartView(chart)} ${dataFold([chart])}
    </div>`;
  }

  #picture() {
    const { state } = this;
    const [today, team] = [this.#today, this.#advice?.team];
    const pickers = rosterOf(state);
    const setOrders = (hour: number, orders: number) =>
      this.change({ day: { profile: withOrdersIn(this.state, hour, orders) } });
    const setPickers = (hour: number, number: number) =>
      this.change(withRoster(this.state, rosterOf(this.state).with(hour, number)));
    return hoursPicture({
      opens: state.day.opens,
      level: dayLevel(state),
      orders: ordersByHour(state),
      pickers,
      hours: today?.value.hours,
      other:
        team && this.#showsHints && !isSame(advisedRoster(team), pickers)
          ? { label: 'Advised', pickers: advisedRoster(team) }
          : undefined,
      isStale: today?.isStale,
      onOrders: this.showsOptions ? setOrders : undefined,
      onPickers: canEdit('pickers', state) ? setPickers : undefined,
      orderTools: this.showsOptions
        ? [
            html`<span class="hint">Drag a bar to change it.</span>`,
            shapeChoice(state, this.change),
          ]
        : nothing,
      pickerTools: this.#offers(),
    });
  }

  #offers() {
    if (this.#staffing.problem || !this.#showsHints) return nothing;
    if (!this.#advice || this.#staffing.answer?.value.isRough)
      return progress('Looking for the best roster');
    return adviceOffers(this.#advice, this.state, this.change);
  }

  #source() {
    const { file } = this.state;
    const { input } = this.#asked.details;
    const today = this.#today;
    const { scale, demand, isTimed } = input.replay ?? {};
    const hasOwnPlaces = !demand || zoneOrder(demand, input.scenario.demand);
    const { history } = file?.fit ?? {};
    const isChanged = history && (scale !== 1 || isTimed !== history.timed || !hasOwnPlaces);
    const restore = () =>
      file && this.change(withFileOrders(this.state, file), 'Back to the file’s orders.');
    return html`<p class="hint source">
      ${sourceWords(input, file, today && !today.input.replay ? today.value.days.length : undefined)}
      ${today && !this.#isStale.onTime ? cautions(today.value).join(' ') : nothing}
      ${file || !shows('header', this.state) ? nothing : 'Import orders to replay your real days.'}
      ${isChanged ? html`<button class="link" @click=${restore}>Use the file’s orders</button>` : nothing}
    </p>`;
  }

  #policies(hasFailed: boolean) {
    const { state } = this;
    const [{ aisles }, { scenario }] = [state.day, state];
    const { staffings = {}, isRough } = this.#staffing.answer?.value ?? {};
    const setFloor = (floor: Aisles | null, routeTime: number | undefined) => {
      this.asksAisles = true;
      this.change(withAisles(this.state, floor, routeTime));
    };
    return html`${policyTable(
      {
        chosen: state.day.policy,
        level: dayLevel(state),
        onTime: (!hasFailed && this.#details.answer?.value.onTime) || {},
        staffings: isRough || hasFailed ? {} : staffings,
        missing: hasFailed ? '–' : '…',
        isStale: this.#isStale,
        onChoose: (policy) => this.change({ day: { policy } }),
        onAskAisles: aisles ? undefined : () => (this.asksAisles = true),
      },
      this.terms,
    )}
    ${
      this.asksAisles || (state.day.policy === 'batch' && !aisles)
        ? floorInput({
            aisles,
            routeTime: scenario.routeTime,
            keepsRouteTime: true,
            onChange: setFloor,
          })
        : nothing
    }`;
  }

  #causes() {
    const { input, value } = this.#details.answer ?? {};
    const words = input && value?.causes ? causesWords(value, input.input.level) : '…';
    return html`<p class="causes" aria-busy=${this.#isStale.onTime}>
      <span>From the formula to your day:</span>
      ${words}${help('the formula and your day', causesHelp)}
    </p>`;
  }
}
