import type { Description, Result } from '#solver/results.ts';
import type { Policy } from '#solver/scenario.ts';
import { formatDuration } from '#text/durations.ts';
import { formatPercent } from '#text/numbers.ts';
import { count, quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { hasPresetPins } from '../state/presets.ts';
import { canEdit, isSame } from '../state/scenarios.ts';
import { shows } from '../state/shown-parts.ts';
import { withTeamAllDay } from '../state/working-day.ts';
import { define, StateComponent } from '../ui/component.ts';
import { fold } from '../ui/fold.ts';
import type { Headline, Sentence } from '../ui/headline.ts';
import { accuracyNote, assumptions } from '../words/caveats.ts';
import { headlineLevel } from '../worker/jobs/levels.ts';
import type { Overview } from '../worker/jobs/overview.ts';
import { solverQuery } from '../worker/solver-lanes.ts';
import styles from './answer.css?inline';
import { figureRow, figureTable, meanRow, moreFigures } from './figure-tables.ts';
import { pinFigures } from './pin-table.ts';
import { canStaff, cartWarning, tailWords, verdict } from './sentences.ts';

/** Percentiles wait for a pause in the input, so that they never compete with a slider. */
const pauseMs = 200;
/** A screen reader hears the answer once it has stood still for this long. */
const settleMs = 700;

const list = (items: string[]) =>
  html`<ul class="assumptions">
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** The open view's answer in a sentence or two, and its few figures. */
@define('milkrun-answer')
export class AnswerPanel extends StateComponent {
  static override sheets = [styles];

  @property({ attribute: false }) overview: Overview | undefined;
  @property({ attribute: false }) viewAnswer: Headline | undefined;
  /** Why there is no answer to these inputs. It takes the place of the outdated sentence. */
  @property({ attribute: false }) refusal: unknown = nothing;
  @property({ attribute: false }) isStale = false;
  @property({ attribute: false }) isFlowing = false;
  /** The percentiles need the whole solver, whose script must not hold up the first chart. */
  @property({ attribute: false }) mayAskPercentiles = false;
  @state() private announcement = '';
  readonly #percentiles = solverQuery(this, 'headlinePercentiles');
  #timers: ReturnType<typeof setTimeout>[] = [];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#timers.forEach(clearTimeout);
  }

  override updated(): void {
    this.#timers.forEach(clearTimeout);
    if (!this.overview || this.isStale) return;
    const { main, detail } = this.#sentences(this.overview);
    const spoken = detail.isStale ? main.text : `${main.text} ${detail.text}`;
    const askPercentiles = () => this.#percentiles.ask(this.lanes.headline, this.state.scenario);
    this.#timers = [setTimeout(() => (this.announcement = spoken), settleMs)];
    if (this.mayAskPercentiles && this.#result && !this.#isBrief)
      this.#timers.push(setTimeout(askPercentiles, pauseMs));
  }

  override render() {
    const { overview } = this;
    const words = overview ? this.#words(overview) : html`<p class="verdict">No answer yet.</p>`;
    return html`<div class="lead">
        ${this.refusal === nothing ? this.#fading('words', words) : this.refusal}
      </div>
      ${overview && !this.#isBrief ? this.#figures() : nothing}
      ${overview ? this.#cartWarning(overview) : nothing}
      <p class="spoken" role="status">${this.announcement}</p>`;
  }

  get #isBrief(): boolean {
    return this.state.embed.layout === 'slide';
  }

  get #result(): Result | undefined {
    return (!this.viewAnswer?.assumptions && this.overview?.result) || undefined;
  }

  get #arePercentilesStale(): boolean {
    return !isSame(this.#percentiles.answer?.input, this.state.scenario);
  }

  #fading(name: string, content: unknown) {
    return html`<div class=${name} aria-busy=${this.isStale} ?data-flowing=${this.isFlowing}>
      ${content}
    </div>`;
  }

  /** The open view's own answer, if it has one. The formula has none under overload. */
  #sentences(overview: Overview): { main: Sentence; detail: Sentence; compares?: boolean } {
    const { viewAnswer } = this;
    if (viewAnswer && (overview.result || viewAnswer.assumptions)) return viewAnswer;
    const { main, detail, brief, compares } = verdict(overview, this.state);
    const second = (this.#isBrief && brief) || detail;
    return { main: { text: main }, detail: second ? { text: second } : this.#tail(), compares };
  }

  #tail(): Sentence {
    const { answer, problem } = this.#percentiles;
    if (problem?.code === 'failed' || problem?.code === 'unsolved')
      return { text: problem.message };
    if (!answer) return { text: 'Working out how long slow orders take…', isStale: true };
    const time = (policy: Policy) => answer.value[policy].quantiles[0] ?? 0;
    return {
      text: tailWords({ exhaustive: time('exhaustive'), gated: time('gated') }, this.state),
      isStale: this.#arePercentilesStale,
    };
  }

  #words(overview: Overview) {
    const { main, detail, compares } = this.#sentences(overview);
    const leadsToWhy = compares && shows('tabs', this.state) && shows('view', this.state);
    const seeWhy = () => this.change({ view: 'why', chart: { why: 'parts' } });
    const isOverloaded = !overview.result && !this.viewAnswer?.assumptions;
    return html`<p
        class="verdict ${isOverloaded ? 'overloaded' : ''}"
        aria-busy=${Boolean(main.isStale)}
      >
        ${main.text}
      </p>
      <p class="detail">
        <span aria-busy=${Boolean(detail.isStale)}>${detail.text}</span>
        ${leadsToWhy ? html`<button class="link" @click=${seeWhy}>Explain the means</button>` : nothing}
      </p>
      ${this.#isBrief ? nothing : isOverloaded ? this.#remedy(overview.description) : this.#scope()}`;
  }

  #scope() {
    const { scenario, wording } = this.state;
    const notes = [
      scenario.name && `This is the answer for ${quote(scenario.name)}.`,
      wording.unit === 'none' && 'As in the paper, times have no unit.',
    ].filter(Boolean);
    return notes.length > 0 ? html`<p class="hint">${notes.join(' ')}</p>` : nothing;
  }

  #remedy(description: Description) {
    if (!canEdit('pickers', this.state) || !canStaff(description)) return nothing;
    const { workablePickers: pickers } = description;
    const team = count(pickers, 'picker');
    const apply = () =>
      this.change(withTeamAllDay(this.state, pickers), `Now ${team}, for the same orders.`);
    return html`<button class="primary" ?disabled=${this.isStale} @click=${apply}>
      Use ${team}
    </button>`;
  }

  #figures() {
    const [result, { state }] = [this.#result, this];
    const own = this.viewAnswer?.assumptions;
    if (own)
      return this.#fading(
        'small-print',
        fold('Assumptions', () => list(own)),
      );
    const more = () => [
      list(assumptions),
      hasPresetPins(state) ? pinFigures(state, this.lanes) : nothing,
      result ? moreFigures(result, state) : nothing,
    ];
    return html`${result ? this.#fading('figures', this.#mainTable(result)) : nothing}
    ${this.#fading('small-print', fold('Assumptions and more figures', more))}`;
  }

  #mainTable(result: Result) {
    const { state } = this;
    const rows = [
      meanRow(result, 'sojourn', state),
      meanRow(result, 'delivery', state),
      this.#percentileRow(),
    ];
    const { fresh, isRunning } = this.#percentiles;
    return html`${figureTable('Times under both policies', rows, state)}
      <p class="hint">${accuracyNote(isRunning ? [] : Object.values(fresh ?? {}))}</p>`;
  }

  #percentileRow() {
    const { answer, problem } = this.#percentiles;
    const retry = html`<button @click=${() => this.#percentiles.retry()}>Try again</button>`;
    const cell = (policy: Policy) => {
      const time = answer?.value[policy].quantiles[0];
      const text = time === undefined ? '…' : formatDuration(time, this.state.wording.unit);
      if (problem?.code === 'failed') return html`<td title=${problem.message}>${retry}</td>`;
      if (problem?.code === 'unsolved') return html`<td title=${problem.message}>Not found</td>`;
      return html`<td aria-busy=${this.#arePercentilesStale}>${text}</td>`;
    };
    const share = formatPercent(headlineLevel);
    const label = `${share} ${this.terms.reached.delivery}`;
    return figureRow(
      { label, help: `${share} of orders are at the depot within this time.` },
      cell,
    );
  }

  #cartWarning(overview: Overview) {
    const warning = cartWarning(overview, this.state);
    if (!warning || this.state.view === 'staffing') return nothing;
    const seeDay = () => this.change({ view: 'staffing', staffing: { judge: 'day' } });
    return html`<p
      class="callout problem cart-warning"
      aria-busy=${this.isStale}
      ?data-flowing=${this.isFlowing}
    >
      <span>${warning}</span>
      ${shows('tabs', this.state) ? html`<button @click=${seeDay}>See Staffing</button>` : nothing}
    </p>`;
  }
}
