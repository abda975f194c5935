import type { Scenario } from '#solver/scenario.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { checkScenarioShape } from '#solver/schema.ts';
import { html, LitElement, nothing, unsafeCSS } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import '../answer/answer-panel.ts';
import { answerWords } from '../answer/answer-words.ts';
import { themeCss } from '../charts/theme.ts';
import '../inputs/inputs-panel.ts';
import '../sharing/full-calculator-link.ts';
import { isSame, withoutAbsent } from '../state/scenarios.ts';
import { shows } from '../state/shown-parts.ts';
import { inputs, type Part } from '../state/state.ts';
import { Store } from '../state/store.ts';
import { parameterLines } from '../state/summary.ts';
import sheets from '../styles/all.css?inline';
import { define, StateChange } from '../ui/component.ts';
import { problemNote } from '../ui/controls.ts';
import { HeadlineChange, type Headline } from '../ui/headline.ts';
import { isFramed, reportHeight } from '../ui/surroundings.ts';
import '../views/view-tabs.ts';
import type { Overview } from '../worker/jobs/overview.ts';
import { createLanes, solverQuery } from '../worker/solver-lanes.ts';
import { syncWithAddress } from './address.ts';
import { attributeFollower, attributeNames } from './attributes.ts';
import './glance.ts';
import { intro } from './intro.ts';
import { noticeBar } from './notices.ts';
import { keepKeysInside } from './own-keys.ts';
import { SlideFit } from './slide-fit.ts';
import './toolbar.ts';
import type { Toolbar } from './toolbar.ts';
import { followUndoKeys } from './undo-keys.ts';

const styles = unsafeCSS(themeCss + sheets);

/** `<milkrun-calculator>`: the whole page, as one element. */
@define('milkrun-calculator')
export class MilkrunCalculator extends LitElement {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributeNames];
  }

  readonly #store = new Store();
  readonly #lanes = createLanes();
  readonly #overview = solverQuery(this, 'overview');
  readonly #followAttributes = attributeFollower(this, this.#store);
  #connection: AbortController | undefined;
  #reported: Overview | undefined;
  #edition = 0;
  #headline: Headline | undefined;
  /** Laying the page out once, with its first answer, starts it sooner than doing so twice. */
  #isStarting = true;

  constructor() {
    super();
    new SlideFit(this);
    this.#store.addEventListener('change', () => this.requestUpdate());
  }

  get scenario(): Scenario {
    return structuredClone(this.#store.state.scenario);
  }

  /** Something that is no scenario leaves the present one in place, and the page says why. */
  @property({ attribute: false })
  set scenario(scenario: Scenario) {
    try {
      this.#store.load({ scenario: withoutAbsent(checkScenarioShape(scenario)) });
      this.#store.report('property', []);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      this.#store.report('property', [`The scenario was not loaded: ${error.message}`]);
    }
  }

  override attributeChangedCallback(name: string): void {
    this.#followAttributes(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    followUndoKeys(this, this.#store, this.#connection.signal);
    // Only the calculator's own page has this attribute. A guest leaves its host's address alone.
    if (!this.hasAttribute('sync-address')) return;
    syncWithAddress(this.#store, this.#connection.signal);
    if (isFramed) reportHeight(() => this.#store.state.layout === 'page', this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    for (const lane of Object.values(this.#lanes)) lane.close();
  }

  protected override createRenderRoot() {
    const root = super.createRenderRoot();
    keepKeysInside(root);
    root.addEventListener(StateChange.type, (event) => {
      const { changes, options } = event as StateChange;
      this.#store.change(changes, options);
    });
    root.addEventListener(HeadlineChange.type, (event) => {
      const { headline } = event as HeadlineChange;
      if (isSame(headline, this.#headline)) return;
      this.#headline = headline;
      this.requestUpdate();
    });
    return root;
  }

  override willUpdate(): void {
    const { view, hide } = this.#store.state;
    const isReplaced = this.#edition !== this.#store.edition;
    if (isReplaced) this.#overview.clear();
    if (isReplaced || this.#headline?.view !== view || hide.includes('view'))
      this.#headline = undefined;
    this.#edition = this.#store.edition;
    this.#overview.ask(this.#lanes.means, this.#store.state.scenario);
    if (this.#overview.answer || this.#overview.problem) this.#isStarting = false;
  }

  override updated(): void {
    const overview = this.#overview.fresh;
    if (!overview || overview === this.#reported) return;
    this.#reported = overview;
    const detail = { scenario: this.scenario, result: structuredClone(overview.result) };
    this.dispatchEvent(
      new CustomEvent('milkrun-result', { detail, bubbles: true, composed: true }),
    );
  }

  #takeFile(event: DragEvent): void {
    const toolbar = this.renderRoot.querySelector<Toolbar>('milkrun-toolbar');
    if (!toolbar || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (file && event.type === 'drop') toolbar.takeFile(file);
  }

  override render() {
    const { state } = this.#store;
    const { layout, question, hide, edit } = state;
    const isExcerpt =
      isFramed || layout === 'slide' || hide.length > 0 || edit.length < inputs.length;
    const content = html`${this.#shown('header', html`<milkrun-toolbar .state=${state} .lanes=${this.#lanes}></milkrun-toolbar>`)}
      ${this.#shown('intro', intro)} ${noticeBar(this.#store, 'problem')}
      ${question.trim() ? html`<p class="question">${question}</p>` : nothing} ${this.#body()}
      <div class="printed">${parameterLines(state).map((line) => html`<p>${line}</p>`)}</div>
      ${isExcerpt ? html`<milkrun-full-link .state=${state}></milkrun-full-link>` : nothing}
      ${noticeBar(this.#store, 'done')}`;
    return layout === 'slide'
      ? html`<div class="slide-frame"><div class="calculator slide">${content}</div></div>`
      : html`<div class="calculator" @dragover=${this.#takeFile} @drop=${this.#takeFile}>
          ${content}
        </div>`;
  }

  #shown(part: Part, content: unknown) {
    return shows(part, this.#store.state) ? content : nothing;
  }

  #answerLine() {
    const { answer, isStale, isFlowing, problem } = this.#overview;
    if (problem) return html`<p class="answer-line error">${problem.message}</p>`;
    if (!answer) return nothing;
    const { main, detail, brief } = answerWords(answer.value, this.#headline, this.#store.state);
    return html`<p
      class="answer-line"
      aria-busy=${Boolean(isStale || main.isStale)}
      ?data-flowing=${isFlowing}
    >
      <strong>${main.text}</strong> ${brief ?? detail.text}
    </p>`;
  }

  #body() {
    const { state } = this.#store;
    const { answer, isStale, isFlowing, problem } = this.#overview;
    // New elements for a new edition, so that no part can hold on to an earlier number.
    const result = (part: Part, content: unknown) =>
      this.#shown(part, keyed(this.#edition, content));
    return html`<div
      class="body ${state.layout === 'page' && state.edit.length <= 2 ? 'few-inputs' : ''}"
      ?hidden=${this.#isStarting}
    >
      ${state.layout === 'page' ? html`<milkrun-glance .answer=${this.#shown('answer', this.#answerLine())}></milkrun-glance>` : nothing}
      <div class="results">
        ${shows('answer', state) ? nothing : problemNote(this.#overview)}
        ${result(
          'answer',
          html`<milkrun-answer
            class="card"
            .state=${state}
            .lanes=${this.#lanes}
            .overview=${answer?.value}
            .viewAnswer=${this.#headline}
            .refusal=${problemNote(this.#overview)}
            .isStale=${isStale}
            .isFlowing=${isFlowing}
          ></milkrun-answer>`,
        )}
        ${result(
          'view',
          html`<milkrun-views class="card" .state=${state} .lanes=${this.#lanes}></milkrun-views>`,
        )}
      </div>
      ${this.#shown(
        'inputs',
        html`<milkrun-inputs
          class="card"
          role="group"
          aria-label="Inputs"
          .state=${state}
          .description=${answer?.value.description}
          .problem=${problem}
        ></milkrun-inputs>`,
      )}
    </div>`;
  }
}
