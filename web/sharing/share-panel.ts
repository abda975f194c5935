import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { scenarioParameters } from '../state/scenario-parameters.ts';
import { hasMeaning } from '../state/scenarios.ts';
import { inputs, parts, type Input, type Part } from '../state/state.ts';
import { define, StateComponent } from '../ui/component.ts';
import { checkbox } from '../ui/controls.ts';
import { copyBox } from '../ui/copy-box.ts';
import { field } from '../ui/field.ts';
import { plainText } from '../ui/formats.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { elementSnippet, iframeSnippet, linkTo } from './snippets.ts';

const partLabels: Record<Part, string> = {
  header: 'Title and buttons',
  answer: 'Answer',
  tabs: 'Tabs',
  options: 'Chart options',
  view: 'Chart',
  inputs: 'Inputs',
};

const inputLabel = (input: Input) => (input === 'pins' ? 'Pins' : scenarioParameters[input].label);

const toggled = <Name>(all: readonly Name[], chosen: Name[], name: Name, isOn: boolean) =>
  all.filter((each) => (each === name ? isOn : chosen.includes(each)));

const isPrivate = (address: string) =>
  /^(file:|https?:\/\/(localhost|127\.|\[::1\]))/.test(address);

@define('milkrun-share')
export class SharePanel extends StateComponent {
  @state() private page = pageUrl() ?? '';
  @state() private hide: Part[] = ['header'];
  @state() private edit: Input[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.edit = this.state.edit;
  }

  override render() {
    const { page, hide, edit } = this;
    const own = pageUrl();
    const embedded = { ...this.state, hide, edit };
    return html`<h3>Link</h3>
      <p class="hint">
        It holds all inputs, the pins and the view. No order or item ids travel with it.
      </p>
      ${copyBox('Link', linkTo(page, this.state))}
      ${!own || isPrivate(own) ? this.#publicAddress(own) : nothing}

      <h3>Embed in a course page</h3>
      <fieldset>
        <legend>Show</legend>
        ${parts.map((part) =>
          checkbox(
            partLabels[part],
            !hide.includes(part),
            (isShown) => (this.hide = toggled(parts, hide, part, !isShown)),
          ),
        )}
      </fieldset>
      <fieldset>
        <legend>Students may change</legend>
        ${inputs
          .filter((input) => hasMeaning(input, this.state))
          .map((input) =>
            checkbox(
              inputLabel(input),
              edit.includes(input),
              (isOn) => (this.edit = toggled(inputs, edit, input, isOn)),
            ),
          )}
        <button @click=${() => (this.edit = ['load'])}>Only the load</button>
      </fieldset>
      <p class="hint">
        For Canvas, Moodle, Quarto and slides.
        <a href=${linkTo(own ?? page, embedded)} target="_blank">Preview it</a>.
      </p>
      ${copyBox('Iframe snippet', iframeSnippet(page, embedded))}
      <p class="hint">For pages that allow scripts.</p>
      ${copyBox('Element snippet', elementSnippet(page, embedded))}`;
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
