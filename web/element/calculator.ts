import { ScenarioError } from '#solver/scenario-error.ts';
import type { Scenario } from '#solver/scenario.ts';
import { checkScenarioShape } from '#solver/schema.ts';
import { html, LitElement, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import '../answer/answer-panel.ts';
import '../inputs/inputs-panel.ts';
import '../sharing/full-calculator-link.ts';
import { withoutAbsent } from '../state/scenarios.ts';
import { inputs, type Part } from '../state/state.ts';
import { Store } from '../state/store.ts';
import { parameterLines } from '../state/summary.ts';
import { styles } from '../styles/styles.ts';
import { define, StateChange } from '../ui/component.ts';
import { problemNote } from '../ui/controls.ts';
import '../views/view-tabs.ts';
import type { Overview } from '../worker/jobs/overview.ts';
import { createLanes } from '../worker/lanes.ts';
import { solverQuery } from '../worker/solver-query.ts';
import { syncWithAddress } from './address.ts';
import { attributeFollower, attributeNames } from './attributes.ts';
import { noticeBar } from './notice.ts';
import { isFramed, reportHeight } from '../ui/surroundings.ts';
import './toolbar.ts';
import type { Toolbar } from './toolbar.ts';

const notLoaded = 'The scenario was not loaded';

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

  constructor() {
    super();
    this.#store.addEventListener('change', () => this.requestUpdate());
  }

  get scenario(): Scenario {
    return structuredClone(this.#store.state.scenario);
  }

  /** Something that is no scenario leaves the present one in place, and the page says why. */
  @property({ attribute: false })
  set scenario(scenario: Scenario) {
    try {
      this.#store.change({ scenario: withoutAbsent(checkScenarioShape(scenario)) });
      if (this.#store.notice?.lines[0]?.startsWith(notLoaded)) this.#store.report([]);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      this.#store.report([`${notLoaded}: ${error.message}`]);
    }
  }

  override attributeChangedCallback(name: string): void {
    this.#followAttributes(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Only the calculator's own page has this attribute. A guest leaves its host's address alone.
    if (!this.hasAttribute('sync-address')) return;
    this.#connection = new AbortController();
    syncWithAddress(this.#store, this.#connection.signal);
    if (isFramed) reportHeight(this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    for (const lane of Object.values(this.#lanes)) lane.close();
  }

  protected override createRenderRoot() {
    const root = super.createRenderRoot();
    root.addEventListener(StateChange.type, (event) => {
      const { changes, announcement } = event as StateChange;
      this.#store.change(changes, announcement);
    });
    return root;
  }

  override willUpdate(): void {
    this.#overview.ask(this.#lanes.means, this.#store.state.scenario);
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
    if (file && event.type === 'drop') toolbar.importFile(file);
  }

  override render() {
    const { state } = this.#store;
    const { answer, isStale, problem } = this.#overview;
    const part = (name: Part, content: unknown) => (state.hide.includes(name) ? nothing : content);
    // Laying the page out once, with its first answer, starts it sooner than doing so twice.
    const isStarting = !answer && !problem;
    const isExcerpt = isFramed || state.hide.length > 0 || state.edit.length < inputs.length;
    return html`<div class="calculator" @dragover=${this.#takeFile} @drop=${this.#takeFile}>
      ${part('header', html`<milkrun-toolbar .state=${state} .lanes=${this.#lanes}></milkrun-toolbar>`)}
      ${noticeBar(this.#store, 'problem')}
      <div class="body ${state.edit.length <= 2 ? 'few-inputs' : ''}" ?hidden=${isStarting}>
        <div class="results">
          ${problemNote(this.#overview)}
          ${part(
            'answer',
            html`<milkrun-answer
              class="card"
              .state=${state}
              .lanes=${this.#lanes}
              .overview=${answer?.value}
              .isStale=${isStale}
            ></milkrun-answer>`,
          )}
          ${part(
            'view',
            html`<milkrun-views
              class="card"
              .state=${state}
              .lanes=${this.#lanes}
            ></milkrun-views>`,
          )}
        </div>
        ${part(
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
      </div>
      <div class="printed">${parameterLines(state).map((line) => html`<p>${line}</p>`)}</div>
      ${isExcerpt ? html`<milkrun-full-link .state=${state}></milkrun-full-link>` : nothing}
      ${noticeBar(this.#store, 'done')}
    </div>`;
  }
}
