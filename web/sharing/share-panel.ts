import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { merged } from '../state/changes.ts';
import { hasMeaning, isSame } from '../state/scenarios.ts';
import { hasPlaceFor, locksInputs, revealedParts } from '../state/shown-parts.ts';
import {
  inputs,
  parts,
  type Embed,
  type Input,
  type PageLayout,
  type Part,
  type State,
  type Theme,
  type View,
} from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { checkbox, choicesOf, segments } from '../ui/controls.ts';
import { copyBox } from '../ui/copy-box.ts';
import { field } from '../ui/field.ts';
import type { Figure, HasFigures } from '../ui/figures.ts';
import { plainText } from '../ui/formats.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { solverQuery } from '../worker/solver-lanes.ts';
import { hostedAddress, isPrivate } from './address.ts';
import { exerciseFields, meanFigures } from './exercise-fields.ts';
import { linkTo } from './link-to.ts';
import styles from './share.css?inline';
import { slidePreview } from './slide-preview.ts';
import { elementSnippet, iframeSnippet } from './snippets.ts';

const layoutChoices = choicesOf<PageLayout>({ page: 'As a page', slide: 'As a slide' });

const themeChoices = choicesOf<Theme>({ light: 'Light', dark: 'Dark', auto: 'Automatic' });

const viewsWithHints: View[] = ['curves', 'why', 'percentiles', 'staffing'];

const partLabels: Record<Part, string> = {
  header: 'Title and buttons',
  intro: 'Introduction',
  answer: 'Answer',
  tabs: 'Tabs',
  caption: 'Caption and hints',
  options: 'Chart options',
  view: 'Chart',
  inputs: 'Inputs',
};

const toggled = <Name>(all: readonly Name[], chosen: Name[], name: Name, isOn: boolean) =>
  all.filter((each) => (each === name ? isOn : chosen.includes(each)));

interface Draft {
  /** Where the calculator is hosted, as it was typed. */
  address: string;
  /** How the shared calculator differs from this one. */
  choices: Partial<Embed>;
  /** The inputs at the time when the right value was given. */
  valueFor?: Pick<State, 'scenario' | 'day' | 'promise'>;
}

/** For each calculator. A copy made after reopening Share must hide what the last one hid. */
const drafts = new WeakMap<Node, Draft>();

/** What a slide and an exercise start from, until the lecturer ticks otherwise. */
function suggested(
  { embed, view }: State,
  { layout, expected = null }: Partial<Embed>,
): Partial<Embed> {
  const becomesSlide = layout === 'slide' && embed.layout !== 'slide';
  // Without its hints, Staffing shows only what a student must know: the promise and the day.
  const secret = revealedParts.filter((part) => part !== 'view' || view !== 'staffing');
  const isAllOpen = !locksInputs(embed);
  return {
    ...(becomesSlide && embed.theme === 'auto' && { theme: 'light' }),
    ...(becomesSlide &&
      isAllOpen && { edit: view === 'staffing' ? ['ordersPerHour', 'pickers'] : ['load'] }),
    ...(expected !== null && {
      hide: parts.filter((part) => embed.hide.includes(part) || secret.includes(part)),
    }),
  };
}

@define('milkrun-share')
export class SharePanel extends StateComponent {
  static override sheets = [styles];

  @state() private draft: Draft = { address: pageUrl() ?? '', choices: {} };
  readonly #overview = solverQuery(this, 'overview');

  get #shared(): State {
    const { choices } = this.draft;
    return merged(this.state, {
      attempt: undefined,
      embed: { ...suggested(this.state, choices), ...choices },
    });
  }

  get #figures(): Figure[] {
    const view = (this.getRootNode() as ShadowRoot).querySelector<Element & Partial<HasFigures>>(
      '#view > .content',
    );
    const { result } = this.#overview.fresh ?? {};
    return [
      ...(view?.figures ?? []),
      ...(result && this.state.view !== 'staffing' ? meanFigures(result, this.state) : []),
    ];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.draft = drafts.get(this.getRootNode()) ?? this.draft;
  }

  override willUpdate(): void {
    this.#overview.ask(this.lanes.means, this.state.scenario);
  }

  override render() {
    const [shared, own] = [this.#shared, pageUrl()];
    const { layout, theme } = shared.embed;
    const asksAddress = !own || isPrivate(own);
    const { page, error } = asksAddress ? this.#typedAddress() : { page: own, error: undefined };
    // The view's figures may arrive later, so the exercise's fields redraw when the user comes near.
    return html`<div class="row">
        ${segments('Layout', layoutChoices, layout, (layout) => this.#choose({ layout }))}
        ${segments('Colours', themeChoices, theme, (theme) => this.#choose({ theme }))}
      </div>
      ${layout === 'slide' ? slidePreview(shared) : nothing}
      <div
        class="exercise-fields"
        @focusin=${() => this.requestUpdate()}
        @pointerenter=${() => this.requestUpdate()}
      >
        ${exerciseFields(shared, this.#figures, this.#choose)}
      </div>
      ${this.#staleNote()} ${this.#parts()} ${this.#inputs()}
      ${asksAddress ? this.#publicAddress(own, error) : nothing}
      ${page ? this.#copies(page, own ?? page) : nothing}`;
  }

  get #inputsNow(): Draft['valueFor'] {
    const { scenario, day, promise } = this.state;
    return { scenario, day, promise };
  }

  #staleNote() {
    const { choices, valueFor } = this.draft;
    return typeof choices.expected === 'number' && !isSame(valueFor, this.#inputsNow)
      ? html`<p class="callout stale-value">
          The inputs have changed since you gave the right value. Check that it still holds.
        </p>`
      : nothing;
  }

  #typedAddress(): { page?: string; error?: string } {
    const { address } = this.draft;
    try {
      return { page: hostedAddress(address) };
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return {
        error: `This ${error.message} (got ${address.trim() ? quote(address) : 'nothing'}).`,
      };
    }
  }

  #copies(page: string, previewPage: string) {
    const shared = this.#shared;
    const isSlide = shared.embed.layout === 'slide';
    return html`<h3>Link</h3>
      <p class="hint">
        It holds all inputs, the pins, the view and what you ticked, but no order or item ids.
        <a href=${linkTo(previewPage, shared)} target="_blank">Preview it</a>.
      </p>
      ${copyBox('Link', linkTo(page, shared))}
      <h3>Embed</h3>
      <p class="hint">
        For ${isSlide ? 'reveal.js and Quarto slides' : 'Canvas, Moodle and Quarto'}.
      </p>
      ${copyBox('Iframe snippet', iframeSnippet(page, shared))}
      <p class="hint">For ${isSlide ? 'slides' : 'pages'} that allow scripts.</p>
      ${copyBox('Element snippet', elementSnippet(page, shared))}`;
  }

  #keep(changes: Partial<Draft>): void {
    drafts.set(this.getRootNode(), (this.draft = { ...this.draft, ...changes }));
  }

  readonly #choose = (choices: Partial<Embed>): void => {
    const valueFor = 'expected' in choices ? this.#inputsNow : this.draft.valueFor;
    this.#keep({ choices: { ...this.draft.choices, ...choices }, valueFor });
  };

  #parts() {
    const shared = this.#shared;
    const [{ view }, { hide }] = [shared, shared.embed];
    const offered = parts.filter(
      (part) => hasPlaceFor(part, shared) && (part !== 'caption' || viewsWithHints.includes(view)),
    );
    return html`<fieldset>
      <legend>Show</legend>
      ${offered.map((part) =>
        checkbox(partLabels[part], !hide.includes(part), (isShown) =>
          this.#choose({ hide: toggled(parts, hide, part, !isShown) }),
        ),
      )}
    </fieldset>`;
  }

  #inputs() {
    const { edit } = this.#shared.embed;
    const labelOf = (input: Input) => {
      if (input === 'pickers' && this.state.view === 'staffing') return 'Pickers, carts and hours';
      return input === 'pins' ? 'Pins' : this.terms.inputs[input].label;
    };
    return html`<fieldset>
      <legend>Students may change</legend>
      ${inputs
        .filter((input) => hasMeaning(input, this.state))
        .map((input) =>
          checkbox(labelOf(input), edit.includes(input), (isOn) =>
            this.#choose({ edit: toggled(inputs, edit, input, isOn) }),
          ),
        )}
      <button @click=${() => this.#choose({ edit: ['load'] })}>Only the load</button>
    </fieldset>`;
  }

  #publicAddress(own: string | undefined, error: string | undefined) {
    return html`<div class="callout">
      <div>
        ${own ? 'This calculator runs on your own computer, where others cannot reach it.' : 'Links need the address of a hosted copy of the calculator.'}
        ${field({
          label: 'Where it is hosted',
          value: this.draft.address,
          error,
          format: plainText,
          layout: 'wide',
          onInput: (address) => this.#keep({ address }),
        })}
      </div>
    </div>`;
  }
}
