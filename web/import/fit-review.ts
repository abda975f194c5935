import type { Fit, FitOptions } from '#orders/contract/types.ts';
import { usualHours } from '#orders/contract/usual-hours.ts';
import type { Aisles } from '#solver/day.ts';
import type { Description } from '#solver/results.ts';
import type { Scenario } from '#solver/scenario.ts';
import { formatNumber, formatPercent, tidy } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { floorInput } from '../inputs/floor-input.ts';
import { paceInput } from '../inputs/pace-input.ts';
import pictureStyles from '../inputs/pictures.css?inline';
import { demandPicture, orderSizePicture } from '../inputs/pictures.ts';
import { possible } from '../state/consistency.ts';

import type { ChosenFile, OrderFile } from '../state/state.ts';
import { requiring } from '../state/syntax.ts';
import { define, StateComponent } from '../ui/component.ts';
import { checkbox, select } from '../ui/controls.ts';
import { closeDialog } from '../ui/dialog.ts';
import { field } from '../ui/field.ts';
import { fold } from '../ui/fold.ts';
import { optional, plainNumber, time, type Format } from '../ui/formats.ts';
import { teamOf } from '../state/scenarios.ts';
import { todayOf } from '../state/today.ts';
import { cartInput } from '../views/promise-inputs.ts';
import { warehouseTerms } from '../words/terms.ts';
import { solverQuery } from '../worker/solver-lanes.ts';
import { cartOf, importedScenario, importing, isReopened } from './applying.ts';
import { revising } from './revising.ts';
import { nameChoices } from './column-picker.ts';
import type { Answers, Asked } from './draft.ts';
import { rowAccount } from './row-account.ts';
import { timeZoneChoice } from './time-zone-choice.ts';

const hoursFormat = requiring(
  plainNumber,
  'from 0.01 to 24',
  (hours) => hours >= 0.01 && hours <= 24,
);

/** What was derived from the file, the few questions that remain, and Apply. */
@define('milkrun-fit-review')
export class FitReview extends StateComponent {
  static override sheets = [pictureStyles];

  @property({ attribute: false }) fit!: Fit;
  @property({ attribute: false }) columnNames: string[] = [];
  @property({ attribute: false }) file!: ChosenFile;
  @property({ attribute: false }) setOptions!: (options: FitOptions) => void;
  @property({ attribute: false }) isStale = false;
  @property({ attribute: false }) answers: Answers = {};
  @property({ attribute: false }) setAnswers!: (answers: Answers) => void;
  @property({ attribute: false }) onApplied!: () => void;
  readonly #description = solverQuery(this, 'describe');

  get #fitted(): OrderFile {
    return { ...this.file, fit: this.fit, ordersPerHour: this.answers.ordersPerHour ?? undefined };
  }

  get #scenario(): Scenario {
    return importedScenario(this.state, this.#fitted, this.answers);
  }

  get #presentTeam(): number {
    return teamOf(todayOf(this.state).scenario);
  }

  /** The present team, unless a new file's orders overload it. */
  #teamFor({ fewestPickers, workablePickers }: Description): number {
    const isTooSmall = fewestPickers > this.#presentTeam && !isReopened(this.state, this.#fitted);
    return isTooSmall ? workablePickers : this.#presentTeam;
  }

  override willUpdate(): void {
    this.#description.ask(this.lanes.means, this.#scenario);
  }

  override render() {
    const { summary, rows, demand, ordersPerHour } = this.fit;
    const notes = this.fit.notes.filter((each) => !rows.leftOut.some(({ note }) => note === each));
    const { answer, fresh } = this.#description;
    const missing = this.#missing();
    const pickers = missing.length === 0 && fresh ? this.#teamFor(fresh) : undefined;
    return html`<h3>
        ${count(summary.orders, 'order')} with ${count(summary.lines, 'line')},
        ${formatNumber(summary.meanLines)} per order
      </h3>
      ${rowAccount(rows)} ${timeZoneChoice(this.fit, this.setOptions)}
      <div class="columns">
        <div>${answer ? orderSizePicture(answer.value) : nothing} ${this.#rateOptions()}</div>
        <div>
          ${answer ? demandPicture(answer.value, answer.input.demand) : nothing}
          ${this.#routeOptions()} ${this.#togetherOffer()}
          ${demand ? nothing : html`<p class="hint">Random storage is assumed.</p>`}
        </div>
      </div>
      <ul class="notes">
        ${notes.map((note) => html`<li>${note}</li>`)}
      </ul>
      <h3>What the file cannot tell</h3>
      <div class="columns questions">
        <div>${this.#ask('routeTime', time('seconds'))} ${this.#floor()}</div>
        <div>
          ${this.#ask('pickTime', time('seconds'))}
          ${cartInput(this.#cart, (cart) => this.setAnswers({ cart }))} ${this.#pace()}
          ${ordersPerHour === undefined ? this.#ask('ordersPerHour', plainNumber) : nothing}
        </div>
      </div>
      <div class="row apply-row">
        <p class="hint" role="status">${this.#advice(missing, pickers)}</p>
        <button
          class="primary"
          ?disabled=${!pickers || this.isStale}
          @click=${() => this.#apply(pickers ?? 1)}
        >
          Apply
        </button>
      </div>`;
  }

  get #cart(): number | null {
    return cartOf(this.state, this.answers);
  }

  #missing(): string[] {
    const { routeTime, pickTime, ordersPerHour } = this.answers;
    const needed = {
      'route time': routeTime,
      'pick time or pace': pickTime,
      'orders per hour': ordersPerHour ?? this.fit.ordersPerHour,
    };
    return Object.entries(needed).flatMap(([name, value]) =>
      typeof value === 'number' ? [] : [`the ${name}`],
    );
  }

  #pace() {
    const { routeTime, pickTime, aisles = null } = this.answers;
    const day = { aisles, cart: routeTime ? this.#cart : null };
    const state = possible(this.state, { scenario: this.#scenario, day, file: this.#fitted });
    return paceInput({
      state,
      lanes: this.lanes,
      pickTime: pickTime ?? undefined,
      onPick: (mean) => this.setAnswers({ pickTime: mean }),
      onNoPick: () => this.setAnswers({ pickTime: null }),
    });
  }

  #floor() {
    const { aisles = null, routeTime } = this.answers;
    const onChange = (floor: Aisles | null, seconds: number | undefined) =>
      this.setAnswers({ aisles: floor, routeTime: seconds });
    return fold('Work it out from aisles', () =>
      floorInput({ aisles, routeTime: routeTime ?? undefined, onChange }),
    );
  }

  #advice(missing: string[], pickers: number | undefined) {
    const goThere = () =>
      [...this.querySelectorAll<HTMLInputElement>('.questions input')]
        .find(({ value }) => !value)
        ?.focus();
    if (missing.length > 0)
      return html`Fill in
        <button class="link" @click=${goThere}>${missing.join(' and ')}</button> to go on.`;
    if (!pickers || pickers <= this.#presentTeam) return '';
    return `This rate overloads ${this.#presentTeam === 1 ? 'one picker' : 'your team'}. Apply starts with ${count(pickers, 'picker')}, who have a workable load.`;
  }

  #ask(name: Asked, format: Format<number>, derived: number | null = null) {
    const { problem } = this.#description;
    return field({
      ...warehouseTerms.inputs[name],
      value: this.answers[name] === undefined ? derived : this.answers[name],
      format: optional(format),
      placeholder: derived === null ? undefined : String(derived),
      error: problem?.field.startsWith(name) ? problem.message : undefined,
      onInput: (value) => this.setAnswers({ [name]: value }),
    });
  }

  #rateOptions() {
    const { ordersPerHour, arrivals, hoursPerDay: hours = usualHours } = this.fit;
    if (ordersPerHour === undefined) return nothing;
    const { hoursPerDay: typed = 'auto' } = this.file.options;
    const setHours = (hoursPerDay: number | 'auto') => {
      this.setAnswers({ ordersPerHour: undefined });
      this.setOptions({ hoursPerDay });
    };
    return html`${field({ label: 'Working hours a day', value: typed === 'auto' ? hours : typed, format: hoursFormat, onInput: setHours })}
    ${this.#ask('ordersPerHour', plainNumber, tidy(ordersPerHour, 4))}
    ${
      arrivals && typed !== 'auto'
        ? html`<div class="row">
            <button @click=${() => setHours('auto')}>Use the file’s hours</button>
          </div>`
        : nothing
    }`;
  }

  #routeOptions() {
    const { columns, demand } = this.fit;
    const { routeColumn, reverse = false, abcClasses = true } = this.file.options;
    const choices = [
      ['', columns.location ? 'The locations' : 'No column'] as const,
      ...nameChoices(this.columnNames),
    ];
    return html`${select('Route from', choices, String(routeColumn ?? ''), (name) => this.setOptions({ routeColumn: name || null }))}
    ${
      columns.item && !columns.location && !routeColumn
        ? checkbox('Zones A, B, C by popularity', abcClasses, (isOn) =>
            this.setOptions({ abcClasses: isOn }),
          )
        : nothing
    }
    ${demand ? checkbox('Reverse the route', reverse, (isOn) => this.setOptions({ reverse: isOn })) : nothing}`;
  }

  #togetherOffer() {
    const { together } = this.fit;
    if (!together) return nothing;
    const use = (usesTogether: boolean) => this.setAnswers({ usesTogether });
    return html`${checkbox(`Set “Stored together” to ${formatPercent(together)}`, this.answers.usesTogether ?? false, use)}
      <p class="hint">
        An order’s lines lie closer together than chance would put them. Staffing replays their real
        places either way; the formula needs this figure.
      </p>`;
  }

  #apply(pickers: number): void {
    const [{ state, answers }, file] = [this, this.#fitted];
    const { changes, announcement } = isReopened(state, file)
      ? revising(state, file, answers)
      : importing(state, file, answers, pickers);
    if (announcement) this.replace(changes, announcement);
    this.onApplied();
    closeDialog(this);
  }
}
