import type { Scenario } from '#solver/scenario.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { checkScenarioShape } from '#solver/schema.ts';
import { html, LitElement, nothing, unsafeCSS } from 'lit';
import { property } from 'lit/decorators.js';
import '../answer/answer-panel.ts';
import { pinFigures, pinScript } from '../answer/pin-table.ts';
import { themeCss } from '../charts/theme.ts';
import { laterInputs } from '../inputs/inputs-panel.ts';
import { loadWhileIdle, whenQuiet } from '../loading/lazy.ts';
import '../sharing/full-calculator-link.ts';
import { merged } from '../state/changes.ts';
import { hasPresetPins } from '../state/presets.ts';
import { isSame, withoutAbsent } from '../state/scenarios.ts';
import { awaitsAnswer, drawsCurves, locksInputs, shows } from '../state/shown-parts.ts';
import type { Part } from '../state/state.ts';
import { Store } from '../state/store.ts';
import base from '../ui/base.css?inline';
import { define, StateChange } from '../ui/component.ts';
import controls from '../ui/controls.css?inline';
import { problemNote } from '../ui/controls.ts';
import { HeadlineChange, type Headline } from '../ui/headline.ts';
import { isFramed, reportHeight } from '../ui/surroundings.ts';
import { openView } from '../views/open-view.ts';
import { viewTable } from '../views/view-table.ts';
import '../views/view-tabs.ts';
import views from '../views/views.css?inline';
import { parameterLines } from '../words/summary.ts';
import type { Overview } from '../worker/jobs/overview.ts';
import { createLanes, solverQuery } from '../worker/solver-lanes.ts';
import { wholeSolver } from '../worker/start-worker.ts';
import { syncWithAddress } from './address.ts';
import { attributeFollower, attributeNames } from './attributes.ts';
import { passClickerOn } from './clicker.ts';
import { dialogs } from './dialog-table.ts';
import frame from './frame.css?inline';
import narrowFrame from './narrow-frame.css?inline';
import { keepFocusInside } from './keep-focus.ts';
import { LeadHeight } from './lead-height.ts';
import notices from './notices.css?inline';
import { noticeBar } from './notices.ts';
import { keepKeysInside } from './own-keys.ts';
import print from './print.css?inline';
import { questionBar } from './question.ts';
import { SlideFit } from './slide-fit.ts';
import slide from './slide.css?inline';
import './toolbar.ts';
import type { Toolbar } from './toolbar.ts';
import { followUndoKeys } from './undo-keys.ts';

/** `base` declares the layers, so it comes first. */
const styles = unsafeCSS(
  [base, themeCss, controls, views, notices, frame, narrowFrame, slide, print].join(''),
);

/** An idle moment can also be the wait for a worker's answer, which the first chart still needs. */
const settledMs = 300;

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
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');
  #connection: AbortController | undefined;
  #reported: Overview | undefined;
  #edition = 0;
  /** Flips with each edition that is shown. */
  #isOdd = false;
  #headline: Headline | undefined;
  /** Laying the page out once, with its first answer, starts it sooner than doing so twice. */
  #isStarting = true;
  /** True once the open view has all that it needs. */
  #isSettled = false;

  constructor() {
    super();
    new SlideFit(this);
    new LeadHeight(this);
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

  override attributeChangedCallback(name: string, oldText: string | null): void {
    this.#followAttributes(name, oldText);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const isSlide = () => this.#store.state.embed.layout === 'slide';
    followUndoKeys(this, this.#store, signal);
    passClickerOn(this, isSlide, signal);
    this.#prefersDark.addEventListener('change', () => this.requestUpdate(), { signal });
    // Only the calculator's own page has this attribute. A guest leaves its host's address alone.
    if (!this.hasAttribute('sync-address')) return;
    syncWithAddress(this.#store, signal);
    if (isFramed) reportHeight(() => !isSlide(), signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    for (const lane of Object.values(this.#lanes).flat()) lane.close();
  }

  protected override createRenderRoot() {
    const root = super.createRenderRoot();
    keepKeysInside(root);
    keepFocusInside(root as ShadowRoot);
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
    const { state } = this.#store;
    const isReplaced = this.#edition !== this.#store.edition;
    if (isReplaced) this.#overview.clear();
    if (isReplaced) this.#isOdd = !this.#isOdd;
    if (isReplaced || this.#headline?.view !== state.view || !shows('view', state))
      this.#headline = undefined;
    this.#edition = this.#store.edition;
    this.#overview.ask(this.#lanes.means, state.scenario);
    if (this.#isStarting && (this.#overview.answer || this.#overview.problem)) {
      this.#isStarting = false;
      void whenQuiet().then(() => setTimeout(() => this.#settle(), settledMs));
    }
  }

  /** Lets the percentiles start, and fetches the parts that this calculator has a way to. */
  #settle(): void {
    this.#isSettled = true;
    this.requestUpdate();
    const { state } = this.#store;
    const reachable = [
      ...(shows('tabs', state) ? [{ script: wholeSolver }, ...Object.values(viewTable)] : []),
      ...(shows('header', state) ? Object.values(dialogs) : []),
    ];
    const inputs = shows('inputs', state) ? [...laterInputs, pinScript] : [];
    void loadWhileIdle([...inputs, ...reachable.map(({ script }) => script)]);
  }

  override updated(): void {
    if (this.hasAttribute('sync-address'))
      document.body.dataset.theme = this.#store.state.embed.theme;
    const overview = this.#overview.fresh;
    if (!overview || overview === this.#reported) return;
    this.#reported = overview;
    const detail = { scenario: this.scenario, result: structuredClone(overview.result) };
    this.dispatchEvent(
      new CustomEvent('milkrun-result', { detail, bubbles: true, composed: true }),
    );
  }

  #takeFiles(event: DragEvent): void {
    const toolbar = this.renderRoot.querySelector<Toolbar>('milkrun-toolbar');
    if (!toolbar || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') toolbar.takeFiles([...event.dataTransfer.files]);
  }

  override render() {
    const { state } = this.#store;
    const { layout, theme, hide } = state.embed;
    const look = theme === 'dark' || (theme === 'auto' && this.#prefersDark.matches) ? 'dark' : '';
    const isExcerpt = isFramed || layout === 'slide' || hide.length > 0 || locksInputs(state.embed);
    const content = html`${this.#shown('header', html`<milkrun-toolbar .state=${state} .lanes=${this.#lanes}></milkrun-toolbar>`)}
      ${noticeBar(this.#store, 'problem')} ${questionBar(state)} ${this.#body()}
      <div class="printed">${parameterLines(state).map((line) => html`<p>${line}</p>`)}</div>
      ${isExcerpt && !awaitsAnswer(state) ? html`<milkrun-full-link .state=${state}></milkrun-full-link>` : nothing}
      ${noticeBar(this.#store, 'done')}`;
    // A frame takes the height of its content, so only a window of its own has a height to fill.
    const fills = this.hasAttribute('sync-address') && !isFramed;
    return layout === 'slide'
      ? html`<div class="slide-frame ${look}"><div class="calculator slide">${content}</div></div>`
      : html`<div
          class="calculator ${look} ${fills ? 'fills' : ''}"
          @dragover=${this.#takeFiles}
          @drop=${this.#takeFiles}
        >
          ${content}
        </div>`;
  }

  #shown(part: Part, content: unknown) {
    return shows(part, this.#store.state) ? content : nothing;
  }

  #results() {
    const [{ state }, lanes, headline] = [this.#store, this.#lanes, this.#headline];
    const { answer, isStale, isFlowing } = this.#overview;
    const tabs = html`<milkrun-tabs .state=${state}></milkrun-tabs>`;
    const words = html`<milkrun-answer
      .state=${state}
      .lanes=${lanes}
      .overview=${answer?.value}
      .viewAnswer=${headline}
      .refusal=${problemNote(this.#overview)}
      .isStale=${isStale}
      .isFlowing=${isFlowing}
      .mayAskPercentiles=${this.#isSettled}
    ></milkrun-answer>`;
    // Staffing has its own table of them, and a paper's figure is about its curves.
    const hasPinsElsewhere = state.view === 'staffing' || hasPresetPins(state);
    const listsPins = shows('answer', state) && state.embed.layout === 'page' && !hasPinsElsewhere;
    const pins = listsPins ? pinFigures(state, lanes) : nothing;
    // A picture must stay on the first screen, however many pins there are.
    const [above, below] = viewTable[state.view].isPicture ? [nothing, pins] : [pins, nothing];
    const results = html`${shows('answer', state) ? words : problemNote(this.#overview)} ${above}
    ${shows('view', state) ? openView(state, lanes) : awaitsAnswer(state) ? html`<p class="hint awaited">The chart appears when you have checked your answer.</p>` : nothing}
    ${below}`;
    // New elements for a new edition, so that no part can hold on to an earlier number. Lit's
    // `keyed` would do that too, but keeps the old ones in memory, and with them a replaced file.
    const slots = this.#isOdd ? [nothing, results] : [results, nothing];
    return html`<div class="results ${pins === nothing ? '' : 'lists-pins'}">
      ${this.#shown('view', this.#shown('tabs', tabs))} ${slots[0]}${slots[1]}
    </div>`;
  }

  #body() {
    const { state } = this.#store;
    const { answer, problem } = this.#overview;
    // With nothing to watch, a moved slider would only change what the question is about.
    const isBlind = awaitsAnswer(state) && !shows('view', state);
    const drawsPins = drawsCurves(state) && state.pins.length > 0;
    return html`<div class="body ${drawsPins ? 'with-pins' : ''}" ?hidden=${this.#isStarting}>
      ${this.#results()}
      ${this.#shown(
        'inputs',
        html`<milkrun-inputs
          role="group"
          aria-label="Inputs"
          .state=${isBlind ? merged(state, { embed: { edit: [] } }) : state}
          .lanes=${this.#lanes}
          .description=${answer?.value.description}
          .problem=${problem}
        ></milkrun-inputs>`,
      )}
    </div>`;
  }
}
