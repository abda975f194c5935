import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { merged } from '../state/changes.ts';
import { hasMeaning } from '../state/scenarios.ts';
import { hasPlaceFor } from '../state/shown-parts.ts';
import {
  inputs,
  parts,
  type Embed,
  type PageLayout,
  type Part,
  type State,
  type View,
} from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { checkbox, choicesOf, segments } from '../ui/controls.ts';
import { copyBox } from '../ui/copy-box.ts';
import { field } from '../ui/field.ts';
import { plainText } from '../ui/formats.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { linkTo } from './link-to.ts';
import styles from './share.css?inline';
import { slidePreview } from './slide-preview.ts';
import { elementSnippet, iframeSnippet } from './snippets.ts';

const layoutChoices = choicesOf<PageLayout>({ page: 'As a page', slide: 'As a slide' });

const viewsWithHints: View[] = ['curves', 'percentiles', 'staffing'];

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

const isPrivate = (address: string) =>
  /^(file:|https?:\/\/(localhost|127\.|\[::1\]))/.test(address);

@define('milkrun-share')
export class SharePanel extends StateComponent {
  static override sheets = [styles];

  @state() private page = pageUrl() ?? '';
  /** How the shared calculator differs from this one. */
  @state() private choices: Partial<Embed> = {};

  get #shared(): State {
    return merged(this.state, { embed: this.choices });
  }

  override render() {
    const [{ page }, shared, own] = [this, this.#shared, pageUrl()];
    const isSlide = shared.embed.layout === 'slide';
    return html`${segments('Layout', layoutChoices, shared.embed.layout, (layout) => this.#choose({ layout }))}
      ${isSlide ? slidePreview(shared) : nothing} ${this.#question()} ${this.#parts()}
      ${this.#inputs()}
      <h3>Link</h3>
      <p class="hint">
        It holds all inputs, the pins, the view and what you ticked, but no order or item ids.
        <a href=${linkTo(own ?? page, shared)} target="_blank">Preview it</a>.
      </p>
      ${copyBox('Link', linkTo(page, shared))}
      ${!own || isPrivate(own) ? this.#publicAddress(own) : nothing}

      <h3>Embed</h3>
      <p class="hint">
        For ${isSlide ? 'reveal.js and Quarto slides' : 'Canvas, Moodle and Quarto'}.
      </p>
      ${copyBox('Iframe snippet', iframeSnippet(page, shared))}
      <p class="hint">For ${isSlide ? 'slides' : 'pages'} that allow scripts.</p>
      ${copyBox('Element snippet', elementSnippet(page, shared))}`;
  }

  #choose(choices: Partial<Embed>): void {
    this.choices = { ...this.choices, ...choices };
  }

  #question() {
    return field({
      label: 'Question for students',
      value: this.#shared.embed.question,
      format: plainText,
      layout: 'wide',
      placeholder: 'Optional. It stands above the answer.',
      onInput: (question) => this.#choose({ question }),
    });
  }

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
    return html`<fieldset>
      <legend>Students may change</legend>
      ${inputs
        .filter((input) => hasMeaning(input, this.state))
        .map((input) =>
          checkbox(
            input === 'pins' ? 'Pins' : this.terms.inputs[input].label,
            edit.includes(input),
            (isOn) => this.#choose({ edit: toggled(inputs, edit, input, isOn) }),
          ),
        )}
      <button @click=${() => this.#choose({ edit: ['load'] })}>Only the load</button>
    </fieldset>`;
  }

  #publicAddress(own: string | undefined) {
    return html`<div class="callout">
      <div>
        ${own ? 'This calculator runs on your own computer, where others cannot reach it.' : 'Links need the address of a hosted copy of the calculator.'}
        ${field({
          label: 'Where it is hosted',
          value: this.page,
          format: plainText,
          layout: 'wide',
          onInput: (page) => (this.page = page.trim()),
        })}
      </div>
    </div>`;
  }
}
