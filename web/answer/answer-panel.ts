import type { Description, Means, Result } from '#solver/results.ts';
import { policies, type Policy } from '#solver/scenario.ts';
import { formatDuration } from '#text/durations.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { count, quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { swatch } from '../charts/legend.ts';
import { policyDash } from '../charts/looks.ts';
import { withTeam } from '../state/holding.ts';
import { hasPresetPins } from '../state/presets.ts';
import { canEdit, isSame } from '../state/scenarios.ts';
import { shows } from '../state/shown-parts.ts';
import { define, StateComponent } from '../ui/component.ts';
import { fold } from '../ui/fold.ts';
import type { Headline } from '../ui/headline.ts';
import { help } from '../ui/help.ts';
import {
  accuracyNote,
  assumptions,
  dayAssumptions,
  marginNote,
  meanTerms,
  policyTerms,
} from '../ui/terms.ts';
import type { Overview } from '../worker/jobs/overview.ts';
import { headlineLevel } from '../worker/jobs/percentiles.ts';
import { solverQuery } from '../worker/solver-lanes.ts';
import { answerWords } from './answer-words.ts';
import './pin-figures.ts';
import { canStaff, cartWarning } from './sentences.ts';

/** Percentiles wait for a pause in the input, so that they never compete with a slider. */
const pauseMs = 200;
/** A screen reader hears the answer once it has stood still for this long. */
const settleMs = 700;

/** The answer in a sentence, and both policies side by side. */
@define('milkrun-answer')
export class AnswerPanel extends StateComponent {
  @property({ attribute: false }) overview: Overview | undefined;
  @property({ attribute: false }) viewAnswer: Headline | undefined;
  /** Why there is no answer to these inputs. It takes the place of the outdated sentence. */
  @property({ attribute: false }) refusal: unknown;
  @property({ attribute: false }) isStale = false;
  @property({ attribute: false }) isFlowing = false;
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
    const { main, detail } = answerWords(this.overview, this.viewAnswer, this.state);
    const askPercentiles = () => this.#percentiles.ask(this.lanes.headline, this.state.scenario);
    this.#timers = [
      setTimeout(() => (this.announcement = `${main.text} ${detail.text}`), settleMs),
    ];
    if (!this.viewAnswer?.isSimulated && !this.#isBrief)
      this.#timers.push(setTimeout(askPercentiles, pauseMs));
  }

  override render() {
    return html`${this.refusal}
      <div
        class="answer ${this.viewAnswer?.isSimulated ? 'simulated' : ''}"
        aria-busy=${this.isStale}
        ?data-flowing=${this.isFlowing}
      >
        ${this.overview ? this.#answer(this.overview) : html`<p class="verdict awaited">No answer yet.</p>`}
      </div>
      <p class="spoken" role="status">${this.announcement}</p>`;
  }

  #answer(overview: Overview) {
    const { main, detail, brief, reason } = answerWords(overview, this.viewAnswer, this.state);
    const { isSimulated } = this.viewAnswer ?? {};
    const result = isSimulated ? null : overview.result;
    const isOverloaded = !result && !isSimulated;
    const percentiles =
      result && !this.#percentiles.isRunning ? Object.values(this.#percentiles.fresh ?? {}) : [];
    const lead = html`<p
      class="verdict ${isOverloaded ? 'overloaded' : ''}"
      aria-busy=${Boolean(main.isStale)}
    >
      ${main.text}
    </p>`;
    if (this.#isBrief)
      return html`<div class="words">
          ${lead}
          <p class="detail" aria-busy=${Boolean(detail.isStale)}>${brief ?? detail.text}</p>
        </div>
        ${this.#cartWarning(overview)}`;
    return html`<div class="words">
        ${lead}
        <p class="detail" aria-busy=${Boolean(detail.isStale)}>
          ${detail.text}${reason ? help('why', reason) : nothing}
        </p>
        ${isOverloaded ? this.#remedy(overview.description) : html`<p class="hint">${this.#scope()} ${accuracyNote(percentiles)}</p>`}
      </div>
      ${result ? this.#table('Times under both policies', this.#mainRows(result)) : nothing}
      ${
        isSimulated
          ? fold('Assumptions', () => list([...dayAssumptions, marginNote]))
          : fold('Assumptions and more figures', () => this.#more(result))
      }
      ${this.#cartWarning(overview)} ${this.#foldsPins ? nothing : this.#pinFigures()}`;
  }

  get #isBrief(): boolean {
    return this.state.layout === 'slide';
  }

  /** A paper's figure is about its curves, and has up to five pins of its own. */
  get #foldsPins(): boolean {
    return hasPresetPins(this.state) && !this.viewAnswer?.isSimulated;
  }

  #pinFigures() {
    if (this.state.pins.length === 0) return nothing;
    return html`<milkrun-pin-figures
      .state=${this.state}
      .lanes=${this.lanes}
      .figures=${this.viewAnswer?.pins}
    ></milkrun-pin-figures>`;
  }

  #cartWarning(overview: Overview) {
    const warning = cartWarning(overview, this.state);
    if (!warning) return nothing;
    const isOfFormula = !this.viewAnswer?.isSimulated;
    return html`<p class="callout problem cart-warning">
      <span
        >${warning} ${isOfFormula ? 'The times here assume a cart without a limit.' : nothing}</span
      >
      ${
        isOfFormula && shows('tabs', this.state)
          ? html`<button @click=${() => this.change({ view: 'day' })}>See your day</button>`
          : nothing
      }
    </p>`;
  }

  #more(result: Result | null) {
    return [
      list(assumptions),
      this.#foldsPins ? this.#pinFigures() : nothing,
      result ? this.#table('More figures', this.#moreRows(result)) : nothing,
    ];
  }

  #scope(): string {
    const { scenario, unit } = this.state;
    const name = scenario.name ? `For ${quote(scenario.name)}. ` : '';
    return `${name}${unit === 'none' ? 'Times have no unit here.' : ''}`;
  }

  #remedy(description: Description) {
    if (!canEdit('pickers', this.state) || !canStaff(description)) return nothing;
    const { fewestPickers: pickers } = description;
    const team = count(pickers, 'picker');
    const apply = () =>
      this.change({ scenario: withTeam(this.state.scenario, pickers) }, `Now ${team}.`);
    return html`<button class="primary" ?disabled=${this.isStale} @click=${apply}>
      Use ${team}
    </button>`;
  }

  #table(label: string, rows: unknown) {
    const heading = (policy: Policy) => {
      const term = policyTerms[policy];
      return html`<th scope="col">
        ${term.label}${help(term.label, term.help)}
        <small>${swatch({ colour: 'accent', dash: policyDash[policy] })}${term.technical}</small>
      </th>`;
    };
    return html`<table class="headline" aria-label=${label}>
      <thead>
        <tr>
          <td></td>
          ${policies.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;
  }

  #mainRows(result: Result) {
    return [
      this.#meanRow(result, 'sojourn'),
      this.#meanRow(result, 'delivery'),
      this.#percentileRow(),
    ];
  }

  #percentileRow() {
    const { answer, problem } = this.#percentiles;
    const isStale = !isSame(answer?.input, this.state.scenario);
    const retry = html`<button @click=${() => this.#percentiles.retry()}>Try again</button>`;
    const cell = (policy: Policy) => {
      const time = answer?.value[policy].quantiles[0];
      const text = time === undefined ? '…' : formatDuration(time, this.state.unit);
      if (problem?.code === 'failed') return html`<td title=${problem.message}>${retry}</td>`;
      if (problem?.code === 'unsolved') return html`<td title=${problem.message}>Not found</td>`;
      return html`<td aria-busy=${isStale}>${text}</td>`;
    };
    const share = formatPercent(headlineLevel);
    return row(
      `${share} at the depot`,
      `${share} of orders are at the depot within this time.`,
      policies.map(cell),
    );
  }

  #moreRows(result: Result) {
    const lap = formatDuration(result.meanLap, this.state.unit);
    const explanation = 'The mean time of one round, picks included.';
    return html`${this.#meanRow(result, 'itemWait')} ${this.#meanRow(result, 'itemsWaiting')}
    ${row(
      'One lap',
      explanation,
      policies.map(() => html`<td>${lap}</td>`),
    )}`;
  }

  #meanRow(result: Result, mean: keyof Means) {
    const { label, help: explanation, technical } = meanTerms[mean];
    const format = (value: number) =>
      mean === 'itemsWaiting' ? formatNumber(value) : formatDuration(value, this.state.unit);
    const cells = policies.map((policy) => html`<td>${format(result[policy][mean])}</td>`);
    return row(label, `${explanation} This is its mean; the paper says “${technical}”.`, cells);
  }
}

const list = (items: string[]) =>
  html`<ul class="assumptions">
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

function row(label: string, explanation: string, cells: unknown) {
  return html`<tr>
    <th scope="row">${label}${help(label, explanation)}</th>
    ${cells}
  </tr>`;
}
