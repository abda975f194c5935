import { formatDate } from '#text/words.ts';
import { html, nothing, type PropertyValues } from 'lit';
import { state } from 'lit/decorators.js';
import { chartView } from '../../charts/chart-element.ts';
import type { Chart } from '../../charts/chart.ts';
import { dataFold } from '../../charts/data-fold.ts';
import { floorInput } from '../../inputs/floor-input.ts';
import { withFileOrders } from '../../state/file-inputs.ts';
import { keepsPlaces, replayOf } from '../../state/order-file.ts';
import { canEdit, canEditDay } from '../../state/scenarios.ts';
import { shows } from '../../state/shown-parts.ts';
import { caseOf, judgeOf } from '../../state/staffing-case.ts';
import { todayOf } from '../../state/today.ts';
import { withAisles } from '../../state/working-day.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import type { Figure, HasFigures } from '../../ui/figures.ts';
import type { Sentence } from '../../ui/headline.ts';
import { Latest } from '../../ui/latest.ts';
import { assumptions, dayAssumptions } from '../../words/caveats.ts';
import { Inquiry } from '../../worker/desk.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { needWords, presentWords, reservations } from './answer-words.ts';
import { datesChart } from './dates-chart.ts';
import { dayEditor } from './day-editor.ts';
import { promiseWords } from './figures.ts';
import { findingsOf, lacksAisles, type Findings, type JudgedRow } from './findings.ts';
import { newOrderOffer } from './new-order.ts';
import { adviceOffers, rowOffer } from './offers.ts';
import { fixedDayWords, judgeChoice, mainOptions, rareOptions, wageInput } from './options.ts';
import { realDaysTable, shownDate, type RealDays } from './real-days.ts';
import { dissentWords, remarks, sourceWords } from './remarks.ts';
import styles from './staffing.css?inline';
import { isAboutTruck } from './truck-inputs.ts';
import { ranked, whatIfTable } from './what-if-table.ts';
import tableStyles from './what-ifs.css?inline';

/** How many pickers are needed, and what would change that. */
@define('milkrun-staffing')
export class StaffingView extends StateComponent implements HasFigures {
  static override sheets = [styles, tableStyles];

  @state() private asksAisles = false;
  /** It has a worker to itself, so that it keeps up with a slider. */
  readonly #outcome = solverQuery(this, 'outcome');
  readonly #inquiry = new Inquiry(this);
  readonly #dates = new Latest<Chart>();
  #findings!: Findings;
  /** What stays on show, faded or without figures, while newer findings are on their way. */
  #last = { main: 'Working out how many pickers you need…', rows: [] as JudgedRow[] };
  #lastDays: RealDays | undefined;
  /** The state that the outcome on its way was asked for. */
  readonly #askedFor = new WeakMap<object, Findings['state']>();

  override willUpdate(changes: PropertyValues<this>): void {
    const { state, lanes } = this;
    const asked = caseOf(state, judgeOf(state));
    this.#askedFor.set(asked, state);
    this.#outcome.ask(lanes.view, asked);
    const { fresh, isRunning, problem } = this.#outcome;
    const present = { value: fresh, problem: isRunning ? undefined : problem };
    const isEdited = changes.get('state') !== undefined;
    this.#findings = this.#inquiry.run(lanes.crew, isEdited, (ask) =>
      findingsOf(state, present, ask),
    );
  }

  override updated(): void {
    const { present, judge } = this.#findings;
    const failure =
      (present.problem ?? this.#inquiry.problem) && 'These inputs could not be judged.';
    const main = needWords(this.#findings) ?? failure;
    this.#last.main = main ?? this.#last.main;
    this.headline({
      main: { text: this.#last.main, isStale: main === undefined },
      detail: this.#detail(),
      assumptions: judge === 'day' ? dayAssumptions : assumptions,
    });
  }

  get figures(): Figure[] {
    const { need, isNeedFinal, present, state } = this.#findings;
    const kind = state.promise.level === null ? 'time' : 'share';
    return [
      {
        label: 'Pickers needed all day',
        value: isNeedFinal && !need?.shifts ? need?.pickers : undefined,
        kind: 'pickers',
      },
      {
        label: 'Staff hours needed',
        value: isNeedFinal ? need?.staffHours : undefined,
        kind: 'staff hours',
      },
      {
        label: `${kind === 'time' ? 'Mean time' : 'On time'} with this team`,
        value: present.value?.figure ?? undefined,
        kind,
      },
    ];
  }

  /** During a drag, the present team's sentence is that of the input just before. */
  #detail(): Sentence {
    const findings = this.#findings;
    const { answer, isFlowing } = this.#outcome;
    if (findings.present.problem) return { text: '' };
    if (findings.present.value)
      return { text: [presentWords(findings), ...reservations(findings)].join(' ') };
    const state = answer && this.#askedFor.get(answer.input);
    const earlier = state && {
      ...findings,
      state,
      judge: answer.input.judge,
      present: answer,
      rows: [],
    };
    return { text: earlier ? presentWords(earlier) : '', isStale: !isFlowing };
  }

  /** An exercise may ask for the team that the advice names. */
  get #showsHints(): boolean {
    const { state } = this;
    return shows('caption', state) || (state.staffing.judge === 'auto' && shows('answer', state));
  }

  override render() {
    const [{ state, change }, findings] = [this, this.#findings];
    const { judge, present } = findings;
    const retry = () => [this.#outcome, this.#inquiry].forEach((each) => each.retry());
    const isAtField = this.showsOptions && isAboutTruck(present.problem);
    const problem = isAtField ? undefined : (present.problem ?? this.#inquiry.problem);
    const dissent = this.#showsHints ? dissentWords(findings) : '';
    return html`${
      this.showsOptions
        ? [
            judgeChoice(state, judge, change, dissent),
            mainOptions(findings, change),
            judge === 'day' && canEditDay(state) ? rareOptions(state, change) : nothing,
          ]
        : html`<p>
            The promise is ${promiseWords(caseOf(state, judge).promise, state)}.
            ${fixedDayWords(state, judge)} ${dissent}
          </p>`
    }
    ${judge === 'day' ? this.#dateNote() : nothing}
    ${lacksAisles(state) ? html`<p class="callout">Batch picking needs your aisles.</p>` : problemNote({ problem, retry })}
    ${judge === 'day' && canEdit('routeTime', state) && (this.asksAisles || lacksAisles(state)) ? this.#floor() : nothing}
    ${judge === 'day' ? this.#picture() : html`<div class="row">${this.#offers()}</div>`}
    ${this.#showsHints && !present.problem ? this.#whatIfs() : nothing} ${newOrderOffer(state)}
    ${this.#source()} ${this.#realDays()}`;
  }

  #floor() {
    const { day, scenario } = this.state;
    return floorInput({
      aisles: day.aisles,
      routeTime: scenario.routeTime,
      keepsRouteTime: true,
      onChange: (aisles, routeTime) => {
        this.asksAisles = true;
        this.change(withAisles(this.state, aisles, routeTime));
      },
    });
  }

  #picture() {
    const { need, isNeedFinal, present } = this.#findings;
    const { answer, isStale, isFlowing } = this.#outcome;
    return dayEditor({
      state: this.state,
      result: present.problem ? undefined : answer?.value.day,
      isStale: isStale && !isFlowing,
      advice: (isNeedFinal && this.#showsHints && need) || undefined,
      offers: this.#offers(),
      present: () => this.state,
      change: this.change,
    });
  }

  #offers() {
    const { present, isNeedFinal } = this.#findings;
    if ((present.problem && !isNeedFinal) || this.#inquiry.problem || !this.#showsHints)
      return nothing;
    return [
      isNeedFinal ? nothing : progress('Looking for the best team'),
      adviceOffers(this.#findings, this.change),
    ];
  }

  #whatIfs() {
    const [{ state, change }, { rows }] = [this, this.#findings];
    const withoutFigures = ({ kind, label, state }: JudgedRow) => ({
      kind,
      label,
      state,
      need: undefined,
    });
    this.#last.rows = rows ? ranked(rows) : this.#last.rows.map(withoutFigures);
    const askAisles = html`<button class="link" @click=${this.#askAisles}>
      Enter your aisles
    </button>`;
    const table = whatIfTable(this.#last.rows, state, {
      action: (row) => rowOffer(row, state, change),
      remedy: (row) =>
        lacksAisles(row.state) && canEdit('routeTime', state) ? askAisles : undefined,
    });
    const restart = () =>
      change({ staffing: { today: null } }, 'The present inputs now count as today.');
    const isBusy = this.#inquiry.open > 0 || this.#outcome.isRunning;
    return html`<div class="scroller what-if-scroller" aria-busy=${!rows}>${table}</div>
      <div class="options">
        ${this.showsOptions && state.wording.unit === 'seconds' ? wageInput(state, change) : nothing}
        ${todayOf(state) === state ? nothing : html`<button class="link" @click=${restart}>Treat the present inputs as today</button>`}
        ${isBusy ? progress('Trying the what-ifs') : nothing}
      </div>
      <div class="remarks">${remarks(this.#findings).map((words) => html`<p>${words}</p>`)}</div>`;
  }

  async #askAisles(): Promise<void> {
    this.asksAisles = true;
    await this.updateComplete;
    requestAnimationFrame(() => this.querySelector<HTMLElement>('.floor-fields input')?.focus());
  }

  #source() {
    const { state } = this;
    const { file, scenario } = state;
    const isDay = this.#findings.judge === 'day';
    const replay = replayOf(state);
    const { history } = file?.fit ?? {};
    const isChanged =
      history &&
      (replay?.scale !== 1 || replay.isTimed !== history.timed || !keepsPlaces(replay, scenario));
    const restore = () =>
      file && this.change(withFileOrders(this.state, file), 'Back to the file’s orders.');
    return html`<p class="hint source">
      ${sourceWords(this.#findings)}
      ${isDay && !file && shows('header', state) ? 'Import orders to replay your real days.' : nothing}
      ${isDay && isChanged ? html`<button class="link" @click=${restore}>Use the file’s orders</button>` : nothing}
    </p>`;
  }

  #dateNote() {
    const date = shownDate(this.state);
    const showAll = () => this.change({ staffing: { date: null } });
    return date
      ? html`<p class="callout one-date">
          This is the plan for ${formatDate(date)} alone.
          <button class="link" @click=${showAll}>Plan for all days</button>
        </p>`
      : nothing;
  }

  readonly #showDate = (date: string) => {
    this.change({ staffing: { date } });
    requestAnimationFrame(() => this.querySelector<HTMLElement>('.one-date button')?.focus());
  };

  #realDays() {
    const [{ state }, { realDays, judge, present }] = [this, this.#findings];
    const hasDays = judge === 'day' && !present.problem && replayOf(state);
    const isAwaited = hasDays && (this.#inquiry.open > 0 || this.#outcome.isRunning);
    const real = (this.#lastDays = realDays ?? (isAwaited ? this.#lastDays : undefined));
    if (!real) return nothing;
    const [shown, level] = [shownDate(state), state.promise.level ?? 1];
    const show = this.showsOptions ? this.#showDate : undefined;
    const chart = this.#dates.of([real.days, shown, level, show], () =>
      datesChart(real, level, { shown, show }),
    );
    return html`<div class="dates" aria-busy=${!realDays}>
      ${this.#showsHints ? realDaysTable(real, show) : nothing} ${chartView(chart)}
      ${show ? html`<p class="hint">Click a date to plan for that day alone.</p>` : nothing}
      ${dataFold([chart])}
    </div>`;
  }
}
